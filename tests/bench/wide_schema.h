#pragma once

#include <QString>

// Tables of 15 columns, each with 3 indexes beside its primary key, a check and a default.

namespace mortise::bench {

QString wideSchema(int tables);
/// A view and a function for each of them, spelt as a person would and not as the server does.
QString wideObjects(int tables);
/// The same tables for Drizzle.
QString wideDrizzleSchema(int tables);

} // namespace mortise::bench
