#include "tests/database/cases/cell.h"

#include "core/base/tr.h"

namespace mortise::test {

QString Cell::name() const {
    return caseName + u'.' + tags().join(u'.');
}

QStringList Cell::tags() const {
    return {engineName(engine), surroundings, route};
}

QString engineName(Engine engine) {
    return engine == Engine::Postgres ? u"postgres"_s : u"sqlite"_s;
}

QStringList surroundingsOn(Engine engine) {
    QStringList names{u"plain"_s, u"watched"_s, u"settings"_s};
    if (engine == Engine::Postgres)
        names << u"search-path"_s << u"owner"_s << u"subscriber"_s;
    return names;
}

QStringList routesOn(Engine engine) {
    QStringList names{u"apply"_s, u"script"_s, u"twin"_s, u"migrate"_s};
    if (engine == Engine::Postgres)
        names << u"locks"_s;
    return names;
}

} // namespace mortise::test
