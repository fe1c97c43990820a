#pragma once

#include "core/postgres/steps/step_writer.h"

// Conditions for Step::doneWhen that look at an object's definition, and not only at its name. Each one holds for
// the object that its statement makes, so an expression that the server may respell is not compared.

namespace mortise::postgres {

QString hasColumn(const QualifiedName &table, const Column &column);
QString hasTable(const StepWriter &writer, const Table &table, const QList<Constraint> &constraints);
QString hasLabels(const Enum &type);
/// A constraint that is to be NOT VALID may also be valid.
QString hasConstraint(const StepWriter &writer, const QualifiedName &table, const Constraint &constraint);

enum class Validity { Valid, Any };
QString hasIndex(const StepWriter &writer, const QualifiedName &table, const Index &index,
                 Validity validity = Validity::Valid);
/// The table has an index of this name. `test` is a further condition on its row of pg_index.
QString hasIndexNamed(const QualifiedName &table, const QString &name, const QString &test = {});
/// Two objects under both names are no rename, unless the plan gives the old name to something new.
QString hasNewName(const QString &hasNew, const QString &hasOld, bool isOldReused);

} // namespace mortise::postgres
