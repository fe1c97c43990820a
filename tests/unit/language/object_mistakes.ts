// @@manage(veiws)
// @@manage
// @@namespaces(a.b)
// @@include(./absent.sql)
// @@include(./modules/*.sql)
// @@include(./modules)
// @@include(./a.sql, mysql)
// @@includes(./a.sql)
// One day we will turn on @@manage(all)

// @@sql
export interface Note { id: number }

let changing = 'notes'
// @@sql
const computed = String.raw`CREATE VIEW a AS SELECT ${Date.now()}`
// @@sql
const variable = `CREATE VIEW b AS SELECT * FROM ${changing}`
// @@sql
const bound = sql`CREATE VIEW c AS SELECT ${1}`
// @@sql
const ring = `${ring}`
// @@sql
const digits = `CREATE VIEW d AS SELECT '\d+'`
// @@sql(oracle)
const foreign = ''
// @@sql
const zero = 'CREATE VIEW e AS SELECT \u0000'
