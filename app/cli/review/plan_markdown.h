#pragma once

#include "core/plan/plan.h"

// The parts of a plan as blocks of Markdown.

namespace mortise::cli {

/// How many rows are in the way, and folded, some of them and the query for all.
QString offendersMarkdown(const Blocker &blocker);
/// With no scaffolding.
QString statementsMarkdown(const QList<Step> &steps);
/// A row for each step. `more` holds further columns of markup, by rows, under their headings.
QString stepsMarkdown(const QList<Step> &steps, const QList<QStringList> &more = {});

} // namespace mortise::cli
