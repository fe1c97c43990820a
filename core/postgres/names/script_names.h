#pragma once

#include "core/plan/plan.h"

// A script spells no default namespace, so that it can run in another database or for each tenant. These keep its bare
// names from meaning something else there.

namespace mortise::postgres {

/// The statement with which a plan's script starts, without its semicolon; empty when it needs none. It raises an
/// exception if a name would reach another table than was meant, and keeps the default namespace first on the path.
QString scriptNameCheck(const Plan &plan);
/// The same for `mortise sql`, which knows only the schema file. This one is two statements.
QString scriptNameCheck(const Schema &declared);

/// Generated statements, rewritten so that each DROP … IF EXISTS passes over what the default namespace lacks. The
/// result may have more statements.
QString withConfinedDrops(QString sql);

} // namespace mortise::postgres
