#include "core/postgres/objects/other_objects.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/postgres/link.h"

namespace mortise::postgres {

// It reads only what pg_dump reads, which hosted servers allow. Objects that a user made have ids from 16384 up.
QString otherObjectsSql() {
    return uR"sql(
SELECT kind, (SELECT nspname FROM pg_namespace WHERE oid = namespace), name
FROM (
    SELECT 'foreign-data wrapper', 0::oid, fdwname::text, oid FROM pg_foreign_data_wrapper
    UNION ALL SELECT 'server', 0, srvname, oid FROM pg_foreign_server
    UNION ALL SELECT 'user mapping', 0, usename || ' on ' || srvname, umid FROM pg_user_mappings
    UNION ALL SELECT 'publication', 0, pubname, oid FROM pg_publication
    UNION ALL SELECT 'subscription', 0, subname, oid FROM pg_subscription
              WHERE subdbid = (SELECT oid FROM pg_database WHERE datname = current_database())
    UNION ALL SELECT 'event trigger', 0, evtname, oid FROM pg_event_trigger
    UNION ALL SELECT 'cast', 0, castsource::regtype || ' as ' || casttarget::regtype, oid FROM pg_cast
    UNION ALL SELECT 'language', 0, lanname, oid FROM pg_language
    UNION ALL SELECT 'transform', 0, trftype::regtype::text, oid FROM pg_transform
    UNION ALL SELECT 'access method', 0, amname, oid FROM pg_am
    UNION ALL SELECT 'operator', oprnamespace, oprname, oid FROM pg_operator
    UNION ALL SELECT 'operator class', opcnamespace, opcname, oid FROM pg_opclass
    UNION ALL SELECT 'operator family', opfnamespace, opfname, oid FROM pg_opfamily
    UNION ALL SELECT 'conversion', connamespace, conname, oid FROM pg_conversion
    UNION ALL SELECT 'text search configuration', cfgnamespace, cfgname, oid FROM pg_ts_config
    UNION ALL SELECT 'text search dictionary', dictnamespace, dictname, oid FROM pg_ts_dict
    UNION ALL SELECT 'text search parser', prsnamespace, prsname, oid FROM pg_ts_parser
    UNION ALL SELECT 'text search template', tmplnamespace, tmplname, oid FROM pg_ts_template
    UNION ALL SELECT 'base type', typnamespace, typname, oid FROM pg_type
              WHERE typtype IN ('b', 'p') AND typcategory <> 'A'
    UNION ALL SELECT 'tablespace of', relnamespace, relname, oid FROM pg_class
              WHERE reltablespace <> 0 AND relnamespace <> 99
    UNION ALL SELECT 'access method of', relnamespace, relname, oid FROM pg_class
              WHERE relkind IN ('r', 'm') AND relam <> 2
    UNION ALL SELECT 'security label on', 0, pg_describe_object(classoid, objoid, objsubid), objoid FROM pg_seclabel
) AS other (kind, namespace, name, id)
WHERE id >= 16384 AND id NOT IN (
    SELECT objid FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e'
    UNION ALL SELECT objid FROM pg_depend WHERE classid = 'pg_cast'::regclass AND deptype = 'i');
)sql"_s;
}

void addOtherObjects(const Result &result, Schema &live) {
    for (int row = 0; row < result.size(); ++row) {
        const QString home = result.text(row, 1);
        const QualifiedName name{home == live.defaultNamespace ? QString() : home, result.text(row, 2)};
        if (!isInternalName(name.name) && !home.startsWith(u"pg_temp"))
            live.unmanaged << UnmanagedObject{result.text(row, 0), name};
    }
}

} // namespace mortise::postgres
