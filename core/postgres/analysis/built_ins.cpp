#include "core/base/tr.h"
#include "core/postgres/analysis/catalog.h"

// With no database to ask. A function that is missing here counts as unknown, and a cast as a rewrite.

namespace mortise::postgres::analysis {

void assumeBuiltIns(Catalog &catalog) {
    const auto each = [](const char *names) { return QString::fromLatin1(names).split(u' '); };
    const auto addTypes = [&](char16_t category, const char *names) {
        for (const QString &name : each(names))
            catalog.add<TypeEntry>(ObjectKind::CompositeType, systemSpace, name).category = category;
    };
    addTypes(u'S', "text varchar bpchar name");
    addTypes(u'N', "int2 int4 int8 numeric float4 float8 money oid");
    addTypes(u'D', "date time timetz timestamp timestamptz");
    addTypes(u'U', "bool bytea uuid json jsonb xml inet cidr macaddr bit varbit interval tsvector tsquery point "
                   "int4range int8range numrange tsrange tstzrange daterange");
    for (const char *pair : {"varchar text", "text varchar", "text bpchar", "varchar bpchar", "cidr inet", "xml text",
                             "xml varchar", "bit varbit", "varbit bit"})
        catalog.casts.insert(QString::fromLatin1(pair), Catalog::Cast::Binary);

    for (const QString &name :
         each("abs age array_agg array_append array_cat array_length array_position array_remove array_replace "
              "array_to_string avg bool_and bool_or btrim cardinality ceil char_length chr concat concat_ws "
              "convert_from "
              "convert_to count current_database current_schema current_setting date date_part date_trunc decode "
              "dense_rank encode extract floor format generate_series initcap json_agg json_array_elements "
              "json_build_array json_build_object jsonb_agg jsonb_array_elements jsonb_array_elements_text "
              "jsonb_array_length jsonb_build_array jsonb_build_object jsonb_each jsonb_object_agg jsonb_set "
              "jsonb_strip_nulls jsonb_typeof lag lead left length lower lpad ltrim make_interval max md5 min mod now "
              "pg_get_serial_sequence position rank regexp_match regexp_replace repeat replace reverse right round "
              "row_number row_to_json rpad rtrim setweight sha256 split_part statement_timestamp string_agg "
              "string_to_array strpos substr substring sum timezone to_char to_date to_json to_jsonb to_regclass "
              "to_timestamp to_tsvector transaction_timestamp translate trunc unnest upper"))
        catalog.builtIns.insert(name, false);
    for (const QString &name : each("clock_timestamp currval gen_random_uuid lastval nextval pg_advisory_xact_lock "
                                    "pg_notify pg_sleep random set_config setval timeofday uuidv4 uuidv7"))
        catalog.builtIns.insert(name, true);
}

} // namespace mortise::postgres::analysis
