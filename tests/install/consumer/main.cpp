#include <core/language/reader.h>
#include <core/project/engines.h>
#include <core/project/session.h>

#include <QCoreApplication>

#include <iostream>

// Usage: consumer SCHEMA DATABASE
int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const QString schemaFile = QCoreApplication::arguments().value(1);
    const QString database = QCoreApplication::arguments().value(2);
    try {
        const auto read = mortise::readSchemaFile(schemaFile, {.syntaxes = mortise::syntaxesFor(database)});
        for (const mortise::Diagnostic &diagnostic : read.diagnostics)
            std::cerr << diagnostic.toString().toStdString() << '\n';
        if (!read.schema)
            return 1;

        mortise::Session session(database, {.mayCreate = true});
        const mortise::Plan plan = session.plan(*read.schema);
        const mortise::Outcome outcome = session.apply(plan);
        if (!outcome.ok()) {
            std::cerr << outcome.report(plan.steps).toStdString() << '\n';
            return 1;
        }
        std::cout << "Applied " << plan.diff.changes.size() << " changes.\n";
    } catch (const mortise::Error &error) {
        std::cerr << error.text().toStdString() << '\n';
        return 1;
    }
}
