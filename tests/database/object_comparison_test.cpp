#include "tests/database/declared_sql.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// What is told of two definitions from their text, with the server as the judge.
class ObjectComparisonTest : public QObject {
    Q_OBJECT

private slots:
    void knowsUsualViewsWithNoTwin();
    void tellsViewsApart();
    void heedsOverloads_data();
    void heedsOverloads();
    void tellsFunctionsApart();
};

namespace {

const QString comparedTablesSql = uR"sql(
CREATE TYPE mood AS ENUM ('good', 'bad');
CREATE TABLE people (id bigint, name text, nick varchar(20), age integer, mood mood, born date, facts jsonb, code char(2));
CREATE TABLE orders (id bigint, person bigint, price numeric(12,2), n bigint, weight float8, placed timestamptz, paid boolean);
CREATE SCHEMA other;
CREATE TABLE other.orders (id integer, n numeric);
CREATE VIEW adults AS SELECT id, nick FROM people WHERE age > 17;
)sql"_s;

const QString usualQueries = uR"sql(
select * from people
select o.*, p.name from public.orders o join people p on p.id = person
select id, price * n as total, n / 2 as half, price + 1.5 as more, weight * n as load, weight - price from orders
select id from orders where price > 0 and n >= -1 and price <> -2.5 and weight < 3 and paid and not paid = false
select id from people where name = 'a' or nick <> 'b' or name = nick or mood = 'good' or born < '2020-01-31' or code = 'x'
select id from people where name like 'a%' and nick not ilike '%<b>\_' and nick ~ '^c' and name is distinct from 'd'
select id from people where name in ('a', 'b') and nick not in ('c', 'd') and id in (1, 2) and age in (3, 4) and mood in ('bad')
select id from people where mood in ('good', 'bad') and age in (1, 2.5) and id in (select person from orders)
select id from orders where price between 1 and 10 and n between 2 and 3
select name || ' ' || nick as whole, 'no. ' || id as label, nick || age as tag, 'plain' as kind, null as nothing from people
select lower(nick), length(name), left(nick, 2), replace(name, 'a', 'b'), concat(name, ' ', nick) from people where upper(nick) = 'A'
select coalesce(nick, ''), coalesce(id, 0) as i, greatest(age, id) as g, nullif(name, '') as n, coalesce(mood, 'bad') as m from people
select case when age > 17 then 'adult' when age > 2 then 'child' end as a, case nick when 'x' then id else 0 end as b from people
select facts ->> 'a' as a, facts -> 'b' -> 'c' as c from people where facts ->> 'd' = 'e'
select person, count(*), sum(price * n), avg(n) as mean, max(placed) from orders group by person having sum(n) > 10 order by 2 desc
select date_trunc('month', placed) as month, round(sum(price) / count(*), 2) from orders group by month order by month asc limit 5
select p.name, coalesce(sum(o.price), 0) as spent from people p left join orders o on o.person = p.id and paid group by 1 order by spent
select string_agg(nick, ', ' order by name), min(nick), count(distinct age) filter (where name <> '') from people
select name from people where exists (select 1 from orders where person = people.id and price > age)
select name, (select max(price) from orders o where o.person = p.id) * 2 as top from people p
select distinct on (person) person, price from orders order by person, placed desc nulls last
select id, rank() over (partition by person order by price desc) * price as weighed from orders
with spent as (select person, sum(price) as total from orders group by person) select name, total from people join spent on person = id where total > 100
select s.total from (select price * n as total from orders) s where total > 1
select id, name from people where age > 1 union all select id, nick::text as name from adults where nick = 'a' order by id
select id, 'person' as kind from people union select id, 'order' as kind from orders union all select 1::bigint as id, name from people
select id from orders where price = (select max(price) from orders where n > (select min(orders.n) from orders))
select o.n * age as product from other.orders o, people
select id::text, age::numeric / 3 as third from people
select id from orders where placed > now() - interval '30 days' and to_char(placed, 'YYYY') = '2020'
select name, price from people join orders using (id)
select relname from pg_class where relpages > 1
)sql"_s;

// The two alternatives in each [a|b] give queries that look alike and differ.
const QString differingQueries = uR"sql(
select [n::numeric|n] / n as x from orders
select [n::float8|n] * price as x from orders
select [price::numeric|price] as x from orders
select price * [n::numeric(3)|n] as x from orders
select [age::bigint|age] + id as x from people
select sum([n::numeric|n]) as x from orders
select coalesce([age::bigint|age], 0) as x from people
select [nick::text|nick] as x from people
select coalesce([nick::text|nick], '') as x from people
select case when age > 1 then [1.0|1] else 0 end as x from people
select case when age > 1 then 1 [else 0|] end as x from people
select ['1'|1] as x from people
select [null|'null'] as x from people
select ['a'::varchar|'a'] as x from people
select id from people where nick = ['a'::bpchar|'a']
select id from people where code = ['a'::text|'a']
select id from people where name = ['a' collate "C"|'a']
select id from people where name = ['a'|'A']
select id from people where name = ['<'|'\u003c']
select id from people where born < ['2020-01-01'::timestamp|'2020-01-01']
select id from people where age > [-1|0]
select id from people where age > [- /* sign */ 1|0]
select id from people where age > [-(-(-1))|0]
select id from people where age [not|] in (1, 2)
select id from people where age in (1, [2|3])
select id from people where age [not|] between 1 and 2
select id from people where age between [symmetric|] 2 and 1
select id from people where name [like|ilike] 'a'
select id from people where name is [not|] distinct from 'a'
select id from people where [(age > 1 or id > 1) and|age > 1 or id > 1 and] age < 9
select id from people where [not|] not age > 1
select [greatest|least](age, 1) as x from people
select count([distinct|] age) from people
select count(*) [as n|] from people
select [id, name|name, id] from people
select [*|id, nick, id as again] from adults
select id from [only|] people
select id from [other|public].orders
select id from people limit [5|6]
select id from people order by id [desc|asc]
select id from people order by id [nulls first|]
select id, age from people order by [1|2]
select age as id from people order by [people.id|id]
select -age as id, count(*) from people group by age, [-age|id]
select distinct on ([people.id|id]) age as id from people
select [distinct|] id from people
select [p|o].id from people p join orders o on true
select name from people [left|] join orders on person = people.id
select [*|s.*] from (select id from people) s full join (select id from orders) u using (id)
select name from people where exists (select from orders where [people.id|id] = 1)
select name from people p where exists (select from orders o where [p.ctid|ctid] is null)
select name from people, orders o where exists (select from other.orders where [o.n|n] > 1)
select id from orders where exists (select from orders [orders_1|] where orders.id = 1)
select id from orders where exists (select from orders [orders_1|] where orders.ctid is null)
select ['a'::text|'a'] as x union select nick as x from people
with orders as (select 1 as id) select id from [public.orders|orders]
with a as [materialized|] (select id from people) select id from a
select id from people union [all|] select id from orders
select sum(n) over (order by id [rows 1 preceding|]) as x from orders
)sql"_s;

QStringList comparedLinesOf(const QString &text) {
    return text.split(u'\n', Qt::SkipEmptyParts);
}

QString withAlternative(QString text, int alternative) {
    static const QRegularExpression choice(uR"(\[([^|\]]*)\|([^\]]*)\])"_s);
    return text.replace(choice, u"\\%1"_s.arg(alternative));
}

/// `statement` has the places %1 for a line's number and %2 for the line.
QString numberedStatements(const QString &statement, const QStringList &lines) {
    QString sql;
    for (qsizetype number = 0; number < lines.size(); ++number)
        sql += statement.arg(QString::number(number), lines[number]) + u";\n"_s;
    return sql;
}

/// The definitions that a plan takes for those that the database has.
QStringList takenForSame(const Plan &plan) {
    QStringList definitions;
    for (const SchemaObject &object : plan.declared.objects)
        definitions << object.definition;
    for (const ObjectChange &change : plan.diff.objectChanges)
        definitions.removeOne(change.to.definition);
    return definitions;
}

/// Each line is tried in both directions. `printed` is SQL for the server's text of the object with the number %1.
void verifyToldApart(const QString &statement, const QStringList &lines, const QString &printed) {
    QStringList live;
    QStringList declared;
    for (const QString &line : lines) {
        live << withAlternative(line, 1) << withAlternative(line, 2);
        declared << withAlternative(line, 2) << withAlternative(line, 1);
    }
    ScratchDatabase database(Engine::Postgres, comparedTablesSql + numberedStatements(statement, live));
    for (qsizetype line = 0; line < lines.size(); ++line)
        QVERIFY2(database.value(printed.arg(2 * line)) != database.value(printed.arg(2 * line + 1)),
                 qPrintable(lines[line]));
    QCOMPARE(takenForSame(planFor(database, declaredSql(numberedStatements(statement, declared)))).join(u'\n'),
             QString());
}

} // namespace

void ObjectComparisonTest::knowsUsualViewsWithNoTwin() {
    const QStringList queries = comparedLinesOf(usualQueries);
    const QString objects = numberedStatements(u"create or replace view v%1 as %2"_s, queries) +
                            numberedStatements(u"create materialized view m%1 as %2 with no data"_s, queries.first(3));
    const ScratchDatabase database(Engine::Postgres, comparedTablesSql + objects);
    sharedCluster().execute(u"ALTER DATABASE %1 SET default_transaction_read_only = on"_s.arg(database.name()));
    const Plan plan = planFor(database, declaredSql(objects));
    QStringList uncompared;
    for (const SchemaObject &object : plan.declared.objects) {
        if (!object.uncompared.isEmpty())
            uncompared << object.definition;
    }
    QCOMPARE(uncompared.join(u'\n'), QString());
    QCOMPARE(sqlOf(plan), QString());
}

void ObjectComparisonTest::tellsViewsApart() {
    verifyToldApart(u"create view v%1 as %2"_s, comparedLinesOf(differingQueries),
                    u"SELECT pg_get_viewdef('v%1'::regclass)"_s);
    verifyToldApart(u"create view v%1 %2"_s,
                    {u"[(a)|] as select id from people"_s, u"[with (security_barrier)|] as select id from people"_s,
                     u"as select id from people [with check option|]"_s},
                    u"SELECT reloptions, pg_get_viewdef(oid) FROM pg_class WHERE relname = 'v%1'"_s);
    verifyToldApart(u"create materialized view v%1 %2"_s,
                    {u"[with (fillfactor = 50)|] as select id from people"_s, u"as select [id|age] as x from people"_s},
                    u"SELECT reloptions, pg_get_viewdef(oid) FROM pg_class WHERE relname = 'v%1'"_s);
}

void ObjectComparisonTest::heedsOverloads_data() {
    QTest::addColumn<QString>("overload");
    QTest::addColumn<QString>("query");
    QTest::newRow("operator") << u"CREATE FUNCTION times(numeric, bigint) RETURNS numeric RETURN 0; "
                                 "CREATE OPERATOR * (LEFTARG = numeric, RIGHTARG = bigint, FUNCTION = times)"_s
                              << u"select price * [n::numeric|n] as x from orders"_s;
    QTest::newRow("operator of an enum") << u"CREATE FUNCTION feels(mood, text) RETURNS boolean RETURN true; "
                                            "CREATE OPERATOR = (LEFTARG = mood, RIGHTARG = text, FUNCTION = feels)"_s
                                         << u"select id from people where mood = ['good'::mood|'good']"_s;
    QTest::newRow("function") << u"CREATE FUNCTION lower(varchar) RETURNS text RETURN ''"_s
                              << u"select lower([nick::text|nick]) from people"_s;
}

void ObjectComparisonTest::heedsOverloads() {
    QFETCH(QString, overload);
    QFETCH(QString, query);
    const QString view = u"create view v as "_s + query;
    ScratchDatabase database(Engine::Postgres, comparedTablesSql + overload + u"; "_s + withAlternative(view, 1));
    const QString printed = u"SELECT pg_get_viewdef('v'::regclass)"_s;
    const QString before = database.value(printed);
    applySchema(database, declaredSql(withAlternative(view, 2)));
    QVERIFY(database.value(printed) != before);
}

void ObjectComparisonTest::tellsFunctionsApart() {
    verifyToldApart(u"create function f%1%2"_s, comparedLinesOf(uR"sql(
(a int) returns int language sql as 'select [1|2]'
([a|b] int) returns int language sql as 'select 1'
(a int default [-1|0]) returns int language sql as 'select 1'
(a text default ['"location":1'|'"location":2']) returns int language sql as 'select 1'
(a int) returns [setof|] int language sql as 'select 1'
(a int) returns [bigint|int] language sql as 'select 1'
(a int, out [b|c] int) language sql as 'select 1'
(a int) returns int language sql [stable|volatile] as 'select 1'
(a int) returns int language sql [strict|called on null input] as 'select 1'
(a int) returns int language sql security [definer|invoker] as 'select 1'
(a int) returns int language sql cost [5|6] as 'select 1'
(a int) returns int language sql set search_path = [other|public] as 'select 1'
(a int) returns int language sql return a + [1|2]
)sql"_s),
                    u"SELECT replace(pg_get_functiondef(oid), proname, '') FROM pg_proc WHERE proname = 'f%1'"_s);
}

MORTISE_TEST_SUITE(ObjectComparisonTest)

} // namespace mortise::test

#include "object_comparison_test.moc"
