<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>mortise::Tr</name>
    <message>
        <source>Designs a schema, and migrates a PostgreSQL or SQLite database to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project&apos;s folder, or a schema file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PostgreSQL URL or conninfo, or sqlite:PATH</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An environment of mortise.json</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a writable copy of the example project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one project or file, not several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--example brings its own project and database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undeclared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is “%1” the new name of “%2”? A rename keeps the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loses %1 row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loses %1 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loses %1 value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loses %1 values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 unchanged, from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SQL is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SQL was not exported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL files (*.sql)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more step is here. Select it to see its SQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more steps are here. Select one to see its SQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside any transaction:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not yet committed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolled back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its permissions, and the room on the disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open that project, or choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type “%1” to confirm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≈ %1 row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≈ %1 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 blocker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 blockers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 step to finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 steps to finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 change left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changes left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In sync</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to one, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it in an editor that shows it correctly, and save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 begins in the encoding %2, but is damaged or cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding of %1 cannot be told: the byte 0x%2 on line %3 is not valid UTF-8. The file may be in a legacy code page such as Windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds zero bytes, so it is not text in any encoding that can be told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that this is the right file, and save it as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file %1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a file in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that this is the right file, or split it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that its folder exists, that you may write there, and that the disk has room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>type %1 → %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>now required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>now optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>default %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no longer numbered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>numbered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no longer generated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>generated as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change column %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add primary key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add check %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add foreign key %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create namespace %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create enum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename value %1 of enum %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the values of enum %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop enum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename table %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop table %1 and create it anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename column %1.%2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add unique index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename index %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild invalid index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validate constraint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace constraint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop constraint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--rename %1: the database has no %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the spelling; the name before &apos;=&apos; is the one in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--rename %1 is not a rename.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write table.old=new for a column or an index, or old=new for a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--rename %1: the schema file declares no %2 there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use table and column names as the database spells them, not model and field names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name or a value in this plan holds a carriage return, which a migration file cannot keep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spell it with a function, such as chr(13) or char(13).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan&apos;s SQL does not read back as the same steps, so no migration was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it with &apos;mortise plan --format sql&apos; into a migration from &apos;mortise new --empty&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocker: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mortise cannot undo this migration. Write the way back here, and remove the next line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for, since git is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not committed to git.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has uncommitted changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for. Git says: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migrations or the database changed after you confirmed, so nothing was run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the history again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These migration files have uncommitted edits, so nothing was run:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commit or restore them, or pass --force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These steps destroy data, so nothing was run:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass --confirm-destroy to allow them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no migrations to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the first with &apos;mortise new NAME --from-empty&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has no tables, so it cannot hold the work of these migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; without --baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has a history already, so a baseline would skip its pending migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If their work is truly done, pass --force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No migration is unfinished, so there is none to forget.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a database, Mortise cannot tell whether an applied file was edited:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the database that is furthest ahead with --db or --env.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed since mortise.lock was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is listed in mortise.lock, but is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 holds no statement, so only the history changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mortise.lock could not be updated. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is given, so only the files were checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is pending.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schema drift: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift was not looked for, since the last run ended before it recorded the schema. &apos;mortise check --accept-drift&apos; records it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has tables but no history, so drift was not looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ran in one replay and failed in another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not replay to the schema that was recorded: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gives another schema each time it runs: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fails when the history is replayed on an empty database: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift can be accepted only after a migration that has finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;mortise check&apos; lists the rest of the drift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first migration can start from an empty database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This first migration starts from the tables that the database has, so it cannot build a new one. For that, write it with --from-empty and run &apos;mortise migrate --baseline&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No migration was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database matches the schema file, so there is no migration to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the SQL here. Statements share a transaction, except those that cannot run in one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the SQL that undoes the migration here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is pending, and a new migration would repeat its work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They do not run on an empty database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A direct build would not give exactly their schema.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squash of %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A squash needs at least two migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has only some of these migrations, and could not finish them after a squash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first, or narrow the range with --from and --to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings that %1 makes now last to the end of the squash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The squash keeps every statement of the originals. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has that name already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the squash another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is written, but %2 could not be removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the replaced files yourself, and run &apos;mortise lock repair&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row for &apos;%1&apos; in _mortise_migrations is not one that Mortise wrote.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the table from a backup, or delete that row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has changed the record of %1 meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run one migration at a time, with the migration lock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database&apos;s history has format %1, which is newer than this Mortise can read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update Mortise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mortise.lock has format %1, which is newer than this Mortise can read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 of mortise.lock is not a checksum and a name; a merge may have broken it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first line of mortise.lock does not match the others: it was edited or merged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mortise.lock is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not listed in mortise.lock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mortise.lock lists the migrations in another order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its header says revision %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the file&apos;s name and its header agree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be used. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no migration with the revision &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;mortise status&apos; lists the revisions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would never run. Name it like 0001_name.up.sql, or move it away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no up file beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 have the same revision, as happens when two branches meet. Give the one that no database has applied the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its path and its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A migration&apos;s name needs a letter or a digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what it does, such as add_invoices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has format %1, which is newer than this Mortise can read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has no valid value for &apos;%2&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its header has no line &apos;-- %1:&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is partly rolled back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish that with &apos;mortise rollback&apos; first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only partly applied, and its down file undoes all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the step that failed and run &apos;mortise migrate&apos;. Or undo its steps yourself and run &apos;mortise rollback --forget&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing, so its migration cannot be rolled back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write that file, or undo the change with a new migration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 says that its migration cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the way back in that file and remove the line &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps that are not applied may be corrected in the file first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished before it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 begins a transaction that is never committed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 rolls back, so the migration would be recorded without its work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the ROLLBACK, or make it a COMMIT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 begins a transaction inside another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 commits, but no transaction has begun.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 cannot run inside a transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the statement after the COMMIT, or before the BEGIN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is marked to run outside a transaction, but stands inside one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cause of the failure could not be stored in the database: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The index %1 is invalid after %2: a build of it failed. Drop it and build it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has run, but the schema that it led to could not be recorded: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migrations do not say which engine they are for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a database with --db or --env.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is extra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is [%2] instead of [%3]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was edited after it was applied. Restore it, and put the change in a new migration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was edited in the part that has already run, up to step %2. Restore that part; only later steps may change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database applied %1.up.sql, but %2 now has its revision. Restore the names and the order of the applied files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checksum chain breaks at %1: the records in _mortise_migrations were changed. Restore that table from a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database applied a version of %1.up.sql that %2 does not stand for. Restore the files as they were before the squash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has only some of the migrations that %1 replaces: %2 is not applied. Migrate it with the files from before the squash, and then with these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not applied, but the later %2 is; it may have come from another branch. Give it the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written to follow revision %2, but follows %3. Restore the missing file, or check that this order works and correct the line &apos;-- previous:&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is written for %2, and this database is %3. Keep a migrations folder for each engine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.up.sql was applied, but the file is missing. Restore it, or update this checkout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>applied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tampered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rollback of %1 stopped after step %2; rolling back again resumes there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stopped after step %2; migrating again resumes there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was interrupted, or is still running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 problem blocks every run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 problems block every run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A migration is unfinished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 migration is pending.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 migrations are pending.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no migrations yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database is up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migration history failed its integrity check, so nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes this field the primary key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two rows may have the same value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds an index on this field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives the exact SQL type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value for existing rows, and for new rows that give none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves out the usual default of an id, a timestamp or an array.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a foreign key to a model&apos;s key, or to Model.field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a check that is named after this column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database numbers the rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers the rows from a sequence that the column owns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers the rows, and never uses a number again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computes the column from the row&apos;s other columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets how the column&apos;s text is compared and sorted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This member is not stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value for existing rows only; it leaves no default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renames the column or enum value that had this name, keeping its data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converts existing values when the type changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes these fields the primary key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No two rows may have the same values in these fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds an index on fields or expressions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition on the columns that every row must meet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a foreign key of several fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the table, as name or namespace.name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no primary key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creates the table as a partitioned one, on PostgreSQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creates the table as STRICT, on SQLite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creates the table WITHOUT ROWID, on SQLite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renames the table that had this name, keeping its rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When a change is blocked, the table may be dropped and made anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This declaration makes nothing in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names the enum&apos;s type, as name or namespace.name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty, so it declares no tables. Add an interface, or import a database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an exported constant that calls model().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares no tables. In the Atomo profile, a table is an exported interface that schema.models lists; the plain profile needs no list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an interface with an id field or an annotation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs in an enum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A parenthesis, bracket or quote in %1 is not closed on its line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must hold exactly one SQL expression, but SQL goes on after its closing parenthesis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WHERE needs a condition after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs an argument, as in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not take &quot;%2&quot;. Write it as in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 needs a colon and a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one name. A name with spaces or punctuation needs double quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file has no interface %1, so Atomo makes no table of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>defineModel needs an interface %1 in this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With this import and no defineModel, Atomo looks for model() calls and makes no table of any interface. Mortise reads the interfaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo sees this object only when it is spelt &quot;export const schema = {&quot;, and so makes no tables. Mortise reads it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo rejects &quot;as&quot; after the schema object. Mortise reads it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a key of schema.models, so Atomo makes no table of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no table of %1: a model must be exported, and not be named …Input or …Command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo ignores &quot;extends&quot;, so the inherited members get no column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a member, this also makes Atomo index that member on its own. Move it to a line of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its type holds a &quot;|&quot;. Use a single type, with &quot;?&quot; if it is optional.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its name is quoted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because it has no type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a space stands before its colon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes id a TEXT column, whatever its type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo stops at the first &quot;}&quot; in an interface, so it makes no column of %1. Mortise does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a comma parts it from the member before. Mortise does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo takes the comma for part of the type, and so makes %1 a JSONB column with no default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo misses the enum %1 and makes %2 a JSONB column; Mortise makes it TEXT. End each &quot;export type&quot; above it with &quot;;&quot;, and put each enum&apos;s &quot;}&quot; on a line of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo stores %1 as TEXT, and the database does not enforce the values of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo does not know the type %1, and makes %2 a JSONB column with no default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo also makes columns of the members inside %1. Mortise makes one JSONB column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes the key a TEXT column, whatever its type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1() needs a string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of this select() are not a list of strings, so they make no check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The modifier .%1() has no effect on the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>.%1() makes a check only with a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo gives the key a random default, and ignores this one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This default is not a literal of the field&apos;s type, so the column cannot have it. For SQL, use .defaultSql().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 gets no column, because it does not begin with one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model() needs an object with &quot;fields&quot; as its second argument.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an object constant of this file can be spread here, and only once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo rejects the chained form model(…).field(…). Write model(&apos;table&apos;, { fields: { … } }) to use this file with Atomo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has two keys: in Atomo, both .id() and the name id make one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constraints must be a list of unique(), index() and check().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An index takes only .where().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of %1 is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo reads SQL correctly only from a quoted string with no backslash. Mortise applies it as it is meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file cannot use both defineModel and model(). Keep to one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not exported, so Atomo makes no table of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The default %1 is not one of the field&apos;s values: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can have only one of a default, @noDefault, numbering and @generated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column cannot have this name. Give it another with @column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a duplicate field %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fields %1 and %2 give the duplicate column %3. Rename one, or give it a @column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a number field can be numbered by the database, and %1 is not one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is generated, so it cannot have a @backfill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no annotation %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no annotation %1, so it has no effect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An annotation inside an inline object type has no effect: the whole object is one JSON column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to no field. Put it after a field, or on the line above one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to no model, so it has no effect. Put it inside the model&apos;s braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin the block as in &quot;@atomo constraints Model&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A constraints block has no key &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1:&quot; needs a value after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a default as in &quot;default: field = sql&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field %1 has a default already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no field %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>declared, but Atomo does not create it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo ignores %1 here; Mortise applies it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of an index method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unique constraint takes only fields: no expression, method or WHERE. Leave out &quot;constraint&quot; and &quot;deferrable&quot; to get a unique index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a storage parameter as in fillfactor=70.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one target: Model, Model.field, or &quot;table: name&quot; for a table that the file does not declare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no meaning in an enum, which takes @@enum, @@ignore and, on a member, @was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An enum is stored as text, so this member is stored as &apos;%1&apos;, not as its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field %1 has no type, so it is stored as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This type cannot be told, so the field is stored as JSON. Give it a @type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 is not declared in these files, so the field is stored as JSON. Give it a @type to choose the column&apos;s type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The foreign key&apos;s columns (%1) do not pair with those it refers to (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a table, so %2 cannot refer to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no primary key to refer to. Name a unique field, as in %1.field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foreign key must refer to unique columns, and %1 declares no unique index on (%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>onDelete: setNull fails on every delete, because %1 is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is text, but refers to a uuid. Give it @type(uuid).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has another type than %2.%3, which it refers to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not exactly one SQL type: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an operator class, an order or a collation: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a partition key: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not exactly one SQL expression: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is empty, or holds a zero character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A default cannot use the column %1. Put text in single quotes, or use @backfill to fill existing rows from a column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 declares no column %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL names columns, not fields, and the table %1 has no column %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no TypeScript file for the import &quot;%1&quot;. Check its path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 is used twice. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo skips this, because the name %1 is taken. Mortise names it %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interfaces inside a TypeScript namespace make no tables. Move them to the top level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The models %1 and %2 give the duplicate table %3. Give one of them another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table cannot be named %1. Names that begin with _mortise_ are reserved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo has its own table %1. Where that was made first, it mixes with this model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table or another enum is named %1 already. Give this one another name with @@enum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo rejects a spread or a shorthand here. Write out &quot;key: value&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key %1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a string that is not empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo ignores primaryKey: the key is the field id, if there is one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only &quot;key: value&quot; is read here, so this has no effect on the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column for %2, so these rules make no check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes nothing in the database of the rule &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A belongsTo relationship needs a model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo lets builtins extend only the table users.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be one @@unique, @@index or @@check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo does not start with a NOT NULL column in builtins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This type refers to itself, or is nested deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The members of %1 cannot be told. Declare it as an interface, in this file or in one that it imports by a relative path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These keys cannot be told. List them as string literals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 states its primary key twice. Keep one of @id, @@id and @@noKey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key lists %1 twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table with @@withoutRowId needs a primary key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comma is missing before %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule %1 does not suit the type of %2, so it makes no check. Atomo does not start with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be used here, because Atomo makes no column of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read as TypeScript. Check that it is the right one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax error: a line break or &quot;;&quot; is missing in what begins here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax error: a name or a type is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax error at &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax error: &quot;%1&quot; is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax error: this &quot;{&quot; is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported by Mortise from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database also holds these. This file cannot declare them, and every plan leaves them alone:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--backfill names %1, which the schema file does not declare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write table.column=SQL, with the names as the database spells them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 is not one SQL expression: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows that table %1 had cannot be brought back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values that column %1 had cannot be brought back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 gets its old type by a plain cast, which does not undo @using(%2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 comes back optional, since its rows have no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because it relies on other changes in this plan (%2). The database checks them when the step runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the database rejects the SQL for %1: %2. Correct it in the schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This user cannot apply the plan: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot make column %1.%2 required: some rows have no value. Give them one, backfill it with @backfill(…) or --backfill, or keep it optional.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the backfill of %1.%2 fails for some rows. Mend those rows or the expression %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives NULL or fails for some rows. Mend those rows, or give the expression %3 a fallback with COALESCE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some values of %1.%2 are not in enum %3. Change those rows, add the values to the enum, or map them with @using(…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot remove %1 from enum %2: rows of %3.%4 hold it. Change those rows, or keep the value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot make %1 unique in %2 (%3): some rows share a value. Change or delete the duplicates, or limit the index with WHERE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot make %1 the primary key of %2 (%3): some rows share a value. Change or delete the duplicates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some rows of %1 break the check %2: %3. Change those rows, or the check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some rows of %1 break the foreign key %2: their %3 matches no row of %4. Change or delete those rows, or add the missing ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot add required column %1: the table has rows, and they would have no value. Make it optional, give it a default with @default(…), or backfill it with @backfill(…) or --backfill &apos;%1=SQL&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot drop %1: the foreign key %2 refers to it. Declare %1, or remove that key too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The undeclared column %1 is required and has no default, so inserts that leave it out will fail. Declare it, rename it with @was, or drop it with --prune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once the backfill of %1 ends, inserts that leave the column out will fail. To keep filling them until your code sets it, pass --keep-fill-trigger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 will fire these triggers for every row: %2. To suppress them for the backfill alone, pass --suppress-triggers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 is still open, and its trigger fills new rows. End it with &apos;mortise backfill finish&apos;, or undo it with &apos;mortise backfill abort&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the backfill expression of %1 has changed: it began with %2 and is now %3. Go back to the first, undo it with &apos;mortise backfill abort&apos;, or pass --force to fill the remaining rows with the new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change %1 while the backfill of %2 is open. Run &apos;mortise backfill finish&apos; or &apos;mortise backfill abort&apos; first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mortise plan for %1, format %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting schema: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps reviewed: %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan is blocked, so this file holds no statement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock: %1, which blocks reads and writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock: %1, which blocks writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock: %1, which lets reads and writes go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hazards: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1 row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>about %1 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updates %1 in short batches; reads and writes continue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks reads and writes while it rewrites %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks reads and writes while it scans %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks reads and writes of %1 for a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks writes while it rewrites %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks writes while it scans %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks writes to %1 for a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scans %1; reads and writes continue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads and writes of %1 continue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>scans table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rewrites table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>updates rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checks rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fires triggers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>breaks old code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>destroys data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locks no table that is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks other writers until its transaction ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is too little disk space for a copy: it needs about %1, and %2 has %3 free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk, or leave the rows out with --schema-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (from %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The local socket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The user&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your login name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TLS mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Root certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Client key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in pg_service.conf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a valid PostgreSQL address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as postgresql://user@host:5432/database, or fill in the fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no PostgreSQL server in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the folder that holds initdb and postgres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No PostgreSQL server is installed on this computer: initdb was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql&apos;, or put the server&apos;s bin folder on the PATH.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not become ready in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not make a private PostgreSQL cluster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PostgreSQL program %1 was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql-client&apos;, or put the program on the PATH.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds an SQL comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds a semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds the parameter %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it goes on after its closing parenthesis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds a NUL character</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than %1 operators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct the SQL there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>psql&apos;s backslash commands are not SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A copy of a PostgreSQL database needs the program %1, which was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A copy of this database needs %1 of PostgreSQL %2 or newer, but the newest here is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install the package &apos;%1-%2&apos;, or put its bin folder on the PATH.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer lacks the database&apos;s locale, so text sorts differently in the copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database could not be copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The role must be able to read every table, this computer&apos;s server needs the database&apos;s extensions, and TMPDIR needs room. --schema-only leaves the rows out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no pg_restore beside %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy runs on PostgreSQL %1, and the original on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot set up a private PostgreSQL server: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PostgreSQL does not run as root, and there is no user &apos;postgres&apos; or &apos;nobody&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run Mortise as an ordinary user.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot make a folder in %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder that you can write to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path of the database&apos;s file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no dialect named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose postgres or sqlite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database address is not one that Mortise knows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write postgres://user@host/database, libpq&apos;s &apos;host=… dbname=…&apos;, or sqlite:PATH.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a string</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a string that is not empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list of strings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>spelt &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: This is not valid JSON: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON allows no comments, and no comma before a closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must hold one JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: &quot;format&quot; must be the number %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has format %2, and this release of Mortise reads format %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install a newer Mortise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no environment named &apos;%1&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add it under &quot;environments&quot; in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has these: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The environment &apos;%1&apos; needs the variable %2, which is not set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it, or choose another database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;plain&quot; or &quot;atomo&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a PostgreSQL URL or sqlite:PATH</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name of one of the environments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each environment needs a name of its own and a database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has %1 blockers. The first: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has changed since this plan was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review the new plan, then apply it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This database is open read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an environment that may be written to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This plan drops objects or destroys data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review it, then pass --confirm-destroy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step ran, but the database still differs from the schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again to see what is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step ran, but the result could not be checked: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again to check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no tables to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that this is the database you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not one SQL expression: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has no column %1.%2 to fill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan ran on the copy, and the result matches the schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan ran on the copy, but the result does not match the schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan would be refused before it changed anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan failed on the copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making a private copy of the database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy has no rows, so the times and the checks say nothing about your data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another process</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another migration holds the lock: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for it to end, allow more time with --lock-timeout, or end it with &apos;mortise lock release --force&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the migration lock, held by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>… and so on, up to step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applied %1 step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applied %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled in step %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2 failed: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applied:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown, because the connection broke as they were committing:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not applied:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run it again to go on from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gave up after attempt %1. End that transaction or wait for it, then run this again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for a lock (attempt %1 of %2). %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the step left half-made could not be removed (%1). The next run deals with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer release of Mortise began a backfill in this database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish or abort it with that release.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows of %1 cannot be told apart, as its columns hide every name of the row id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the table a primary key first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inserts into the %1 would fail: %2. Correct its SQL in the schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 would stop working: %2. Change or drop it first, or keep what it uses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not fit that type, and would be cut, rounded or kept as they are. Change those rows, or convert them with @using(…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives values that do not fit its type, %3. Mend those rows or the expression %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the conversion of %1 fails: %2. Mend the rows or its @using(…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sqlite:%1 does not name a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as in sqlite:app.db.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no SQLite database at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the path: its folder is missing too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file %1 is read-only. Make it writable, or run this as its owner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder %1 is read-only, and SQLite keeps its journal there. Make it writable, or run this as its owner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If your application adds it to SQLite, export the SQL and run it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On Debian, install libqt6sql6-sqlite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver uses another SQLite library than Mortise does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a Qt that was built with the system&apos;s SQLite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has locked %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let it finish its transaction, or close it, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change needs a writable connection, file and folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room left on the disk for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free some space and try again. A rebuild needs room for a second copy of the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be read or written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the disk, its free space and any limit on file sizes, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is corrupt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup, or rescue it with the .recover command of the sqlite3 program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an SQLite database, or it is encrypted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the path, and your rights to the file and its folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 lacks columns. Bring it forward with mortise apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1.%2 is not open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was finished or aborted meanwhile. Plan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1.%2 in batches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs a primary key or a unique index on %3 (%4). Declare one, or remove the foreign key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs the table %3. Keep that table, or remove the foreign key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the rows that break a foreign key already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some rows of %1 (%2) have no row in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the new foreign key on %1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change would break a foreign key of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that no further row breaks a foreign key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lock file %1 cannot be made: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database&apos;s folder must not be read-only: SQLite keeps its journal there too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another Mortise process</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>process %1 of %2 on %3, since %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lock file %1 cannot be removed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone released the migration lock that this run held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run it again once they are done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite refuses the step &quot;%1&quot;: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore trigger %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the statistics of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 is not as it was when this SQL was written; the SQL may have run already. Plan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that %1 is the table that was planned for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: make the table in its new shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: carry over its highest id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: copy the rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: drop the old table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: leave views and triggers as they are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: put the new table in its place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: go back to ordinary renames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so there can be no %1. Name its tables without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite cannot number %1.%2: it numbers only an integer column that alone is the primary key. Make it that, or give it a default.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite always takes NULLs as distinct, so it cannot make the index %1. Index an expression such as coalesce(column, &apos;&apos;) instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is no column that it can read in %3. Correct the name, or write a string in single quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create index %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the old fill trigger of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is required already; this SQL may have run before. Plan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that %1 is still optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the table that holds the progress of backfills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the backfill of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep trigger %1 ahead of the fill trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1.%2 until the backfill is finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the fill trigger of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the backfill of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another backfill is open in this database. Finish or abort it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that no other backfill is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the table that held the progress of backfills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite has no partitions, so this is a plain table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>made as a plain index, as SQLite lacks its options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite has no NOT VALID, so existing rows must meet it too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database could not be copied: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema could not be copied: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the whole file instead, with its rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a command of the sqlite3 program, and not SQL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite cannot read %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this trigger has no END.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn foreign keys off, so that no dropped table cascades to its children</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foreign keys are on. Run this outside any other transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that foreign keys are off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQLite tests NOT NULL before a trigger can give a value, so %1.%2 gets its NOT NULL with &apos;mortise backfill finish&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The definition of the table %1 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unexpected %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its parentheses do not match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a query needs parentheses around it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must be RANGE, LIST or HASH, and then columns in parentheses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 cannot be written for SQLite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that it has a column, and that SQLite can read each of its types.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table %1 has no column %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The definition of %1 does not hold the constraint %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To be dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schema diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export it as SVG or PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram cannot be written as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the name in .svg, .png or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unique</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the database has it. It is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphviz could not arrange the tables, so they are shown in a grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that its dot plugin is installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written by a newer Mortise, so positions are neither read nor saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update Mortise, or delete the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged, so positions are neither read nor saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend or delete the file, and open the project again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more, unchanged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quick fix (%1): %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot keep a copy of the unsaved text in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destroys data: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has edits that are not committed to git.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not applied to this database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt; 1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Existing rows get %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1.%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atomo makes every field named %1 unique.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is part of the primary key, so it cannot be optional.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether %1 is optional is not said by the field itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change it in the editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field %1 stands for a constant, so it cannot be changed from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose one from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema has errors, so it cannot be changed from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend them in the editor first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema declares no table %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema declares no column %1.%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No field declares the column %1, so it cannot be changed from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This concerns a declaration in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the change in that file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a name in TypeScript.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use letters, digits and underscores, and begin with a letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no primary key of one column to refer to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refer to one of its unique fields, or write a @@foreignKey in the editor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a foreign key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot refer to itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A foreign key that Atomo makes has no action on delete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a field %2 already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 is taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 no longer has that index or check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A check needs a condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An index needs at least one field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bracket or a quote in the list of fields has no partner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model declares the table %1, so it cannot be changed from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is declared together with other constants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is put together from other types.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the table&apos;s only field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the table instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number field holds whole numbers, so the default %1 does not fit %2. Give it a type such as @type(numeric).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A newer Mortise began a backfill in this database (format %1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish it with that version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The transaction had failed, so nothing in it was committed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backend %1 was told to end, but is still there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another transaction has held rows of the table for five minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End it, then run this again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 is no longer open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 gives NULL for some rows, such as those with (%2) = %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give those rows a value, or mend the data that the expression reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This user cannot see the replicas&apos; lag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grant it pg_read_all_stats, or leave out --max-replica-lag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replica %1 is %2 s behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for locked rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Creates the schema, or adds what an older database lacks. It is safe to run again.
It judges by name, and blocks writers while it works; for a database in use, prefer &apos;mortise apply&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PostgreSQL address cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write postgres://user:password@host:5432/database, and percent-encode characters such as @, / and % in the password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server is %1; Mortise needs PostgreSQL 14 or newer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server at %1:%2 did not answer within %3 s; the connection timed out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the host, the port and the firewall, or raise connect_timeout in the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot connect to PostgreSQL: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the right password, in PGPASSWORD or ~/.pgpass.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address, and that the server is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SQL holds a NUL character, which PostgreSQL cannot take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>COPY from or to the client is not supported; use INSERT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server does not answer the request to cancel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to PostgreSQL was lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect again once the server is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>backend %1 (%2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not convert, or would be cut or rounded. Change those rows, or say how to convert them with @using(…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the backfill of %1 gives some rows a value that is too long for %2. Shorten it with left(…), or widen the type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change %1 to %2: %3. Say how to convert it with @using(…).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot see all rows of %1, because a privilege is missing or row security hides them (%2). Connect as a role that may read them all, such as one with BYPASSRLS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>suppressing triggers needs the right to set session_replication_role. Have it granted, or let the triggers fire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no namespace on the search_path exists and is open to this user. Set search_path, or grant USAGE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission denied: the CREATE privilege on namespace %1 is missing. Have it granted, or connect as the owner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission denied: the %1 privilege on table %2 is missing. Have it granted, or connect as the owner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission denied: only the owner of %1 has the privilege to change it. Connect as the owner, or as a member of that role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connection is read-only. Connect to the primary server, as a user who may write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission denied: creating a namespace needs the CREATE privilege on the database. Have it granted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This connection goes through a pooler in transaction mode, such as PgBouncer, which cannot hold the migration lock or the settings that keep waits short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to PostgreSQL directly, or through a pool in session mode. Planning works as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot suppress triggers for the backfill of %1.%2: that would also switch off its foreign key %3. Let the triggers fire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Define the value of %1 for rows written meanwhile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the backfill of %1, so that it can resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add column %1, optional for now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1 in rows written meanwhile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1 in batches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the fill trigger of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the temporary check on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make %1 optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the fill function of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1 until the backfill is finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop the old form of enum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the old form of enum %1 aside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that every value of %1 fits its new type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the type of %1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the sequence of %1.%2 the same type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values of %1.%2 are converted in UTC. For another zone, write @using(%3 AT TIME ZONE &apos;…&apos;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop numbering %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number %1 from above its highest value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop generating %1, and keep its values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the default of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the default of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make %1 required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reject new NULLs in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that %1 has no NULL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change how %1 is numbered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add constraint %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add constraint %1 to %2 for new rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the rows of %1 against %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put %1 in place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop constraint %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add value %1 to enum %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build index %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change or drop %1: the foreign key %2 relies on it. Keep those columns unique, or change that key too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create index %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach the index of partition %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>generated column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the partition key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change or drop %1, because these depend on it: %2. Drop them first and create them again afterwards; Mortise never uses CASCADE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to something that Mortise does not manage (%2). Choose another name with @@table(…), or leave the model out with @@ignore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot make %1 optional: it is part of the primary key. Declare another key, or drop this one with --prune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>partition %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename constraint %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1, which an interrupted run left behind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo it all unless every check above has passed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run this with sqlite3 -bail, which stops at the first error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every row of %1 was copied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rebuild %1: check that no row is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1 in rows that are inserted meanwhile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill %1 in rows that are updated meanwhile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>indexed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Mortise next starts. The German and Chinese texts are model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The migrations are in no git repository, so edits were not looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another version or tool wrote it, so this may be only a spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has objects that the schema file cannot declare, so this migration does not create them: %1. Add their SQL to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>@@recreate drops table %1 with its rows, because of this: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot rename %1 to %2: both exist, and the data is still under the old name. Drop %2 and plan again, or move the data yourself and remove the hint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot backfill %1: it is published and has no replica identity. Give it one with ALTER TABLE … REPLICA IDENTITY.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot drop %1.%2 and keep the fill trigger that reads it. Prune it after &apos;mortise backfill finish&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep %1.%2 in step with %3 meanwhile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enum %1 is made anew. It will belong to this user, and a comment or grant on it must be made again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1.%2 is dropped and added anew, so a comment or grant on it must be made again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot drop %1: it is the table&apos;s replica identity. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make %1 the replica identity again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function of trigger %1 names %2.%3. Change it too, or writes to the table will fail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot change %1 to an enum while these undeclared rules read it as its old type: %2. Declare them, or drop them with --prune.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark table %1 as recreated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep %1 in step with the columns that it is made from</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::AddressEditor</name>
    <message>
        <source>Keep the password in the system keychain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TLS and service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste a URL, or fill in the fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From .pgpass or the keychain, or asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected to %1 on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillBanner</name>
    <message>
        <source>Abort…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 has filled every row, and is not finished yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 is not finished. Rows done so far: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillPage</name>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillWizard</name>
    <message>
        <source>Fill %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export SQL…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Write into the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The choice cannot be written into the file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ChangesPage</name>
    <message>
        <source>The diff is not up to date. Try again once it is.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::CommandPalette</name>
    <message>
        <source>Type a command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commands</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::CompletionPopup</name>
    <message>
        <source>Completions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ConnectionDialog</name>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Environments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are saved in mortise.json, with no password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan and check, but never change this database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a banner, and ask for the database&apos;s name before each change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to this one when the project opens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this environment a name of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::Connector</name>
    <message>
        <source>&amp;Environment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connections…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reco&amp;nnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keychain did not take the password, so it will be asked for next time: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it in the system keychain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server did not accept that password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unnamed connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (production)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiagramPage</name>
    <message>
        <source>Add &amp;Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Field…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;move from Schema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in &amp;Editor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ind Table or Column…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only &amp;Neighbours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit to Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Diagram as &amp;SVG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG pictures (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Diagram as &amp;PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Diagram as P&amp;DF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a field onto a table to make a foreign key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to draw yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mend the schema&apos;s errors, or add its first table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No schema is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema has errors. This is how it last looked without any.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema has errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 relation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 relations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a table or a column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange the diagram anew?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The positions that you gave the tables are replaced. Undo does not bring them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram was written to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram was not exported</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffModel</name>
    <message>
        <source>In the database: %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file: %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffPane</name>
    <message>
        <source>Search tables and columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the diff shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undeclared only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Leave This Change Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show &amp;First Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Database · %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to one to see how it differs from the file. Nothing changes until you apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be compared with this database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the search or the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diff appears once they are mended. The editor lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has errors. This is the diff of its last valid text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In sync: the database matches the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In sync. %1 undeclared object is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In sync. %1 undeclared objects are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rename cannot be written</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffView</name>
    <message>
        <source>Differences between the database and the file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::EditorPane</name>
    <message>
        <source>Ln %1, Col %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to Model or Field…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Declaration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain at Cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Larger Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smaller Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal Text Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No quick fix for this line</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileNotices</name>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema file cannot be used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed on disk, and differs from the text here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no longer on disk. The text here is the only copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved edits to %1 were recovered after a crash.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::FillMonitor</name>
    <message>
        <source>Rows done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of ≈ %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole Words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular Expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous Match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingsPane</name>
    <message>
        <source>Resolve…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offending rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the query that lists every offending row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 offending rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 offending row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 offending rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not block the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read it before you apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Existing rows need a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the column optional, give it a default, or fill it while the table is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This blocks the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in the database has changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::HeaderBar</name>
    <message>
        <source>Chooses the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production · %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryController</name>
    <message>
        <source>There is nothing to run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the migration files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These will be recorded, without running, as applied to this database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These files will run on this database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Migrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the pending migrations?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll back?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record as applied?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applied %1 migration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applied %1 migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolled back %1 migration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolled back %1 migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema file has errors, so no migration was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the migration…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No migration was written. A migration takes every table to have rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squash all migrations into one?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Their files are replaced. A database that has applied all of them accepts the squash; one that has applied only some must be migrated first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squashing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaying the history on a scratch database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The check found no problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the schema as it is?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history will expect this database&apos;s present schema, and stop reporting its drift.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history now expects the schema as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the unfinished migration?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only its record is removed. Do this after you have undone its steps yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is pending again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote mortise.lock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mortise.lock matches the migration files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, step %2 of %3: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll Back</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryPage</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the files, the lock file and the database&apos;s drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Squash…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the history…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to one to see which migrations it has applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The history cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No migrations yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Migrate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll Back…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Migration…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check by Replaying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll Back to the Selected Migration…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record as Applied…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept Drift…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the Unfinished Migration…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair the Lock File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A migration is a change that is reviewed once, and then runs unchanged on every database.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::Locator</name>
    <message>
        <source>Matches</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::MainWindow</name>
    <message>
        <source>Read the &amp;Database Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database has changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its schema changed after this plan was made, so nothing was applied. The window now shows the new plan: review it, and apply again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the run and quit?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The open transaction is rolled back. What is committed stays, and a backfill can be resumed later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop and quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command &amp;Palette…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Di&amp;agram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Mortise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mortise %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A schema designer and migration studio for PostgreSQL and SQLite.
It runs on Qt %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::MigrationDetails</name>
    <message>
        <source>Files of the migration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL of the migration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>checksum %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>renames %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open File</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewMigrationDialog</name>
    <message>
        <source>What the migration does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it does, such as “Add invoices”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pending changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole schema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My own SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two files with no statements, for data, views and functions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New migration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gets the revision %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Builds a new database from nothing. For this one, choose “Record as Applied” afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write Files</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewProjectDialog</name>
    <message>
        <source>Create project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mortise reads the database, and writes a schema.ts that declares it. The database does not change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New project from a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a folder for the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::OutlineButton</name>
    <message>
        <source>Outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to a model, a field or :line</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::PacePage</name>
    <message>
        <source>The pace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep filling new rows afterwards, until I finish the backfill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the backfill from firing the table&apos;s triggers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · roughly %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gentle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows, then a pause of one second. For a busy server.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows at a time, with short pauses that leave room for other work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows at a time, with no pause. Writers still carry on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait while a replica lags by more seconds than:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise code that leaves the column out of an insert fails once the backfill ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise these fire for each row: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::PageRail</name>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::PlanPanel</name>
    <message>
        <source>&amp;Check Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export SQL…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table&apos;s first rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for rows that would break the plan. Nothing changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views of the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First rows of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading rows…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps and SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take in %1 change that is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take in %1 changes that are left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row stands in the way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The check found nothing that would break this plan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows have not been checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Rows finds those that would break the plan. Apply does so too, before anything changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for rows that would break the plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The check was cancelled. Nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProblemsList</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProjectOpener</name>
    <message>
        <source>&amp;New Project from Database…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schema files and projects (*.ts mortise.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>throwaway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The example cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A run is under way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for it to end, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save your edits?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::RateChart</name>
    <message>
        <source>Chart of rows a second</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::RemedyPage</name>
    <message>
        <source>Existing rows need a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is new and required, but it has no default, and the table has rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 becomes required, but some rows have no value in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size of the table: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backfill it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each row gets a value of its own, in small batches while the table stays in use. Then the column becomes required. No default is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every existing row gets the same value, and so does each new row that brings none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make it optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows may have no value. You can fill the column and require it later.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewPane</name>
    <message>
        <source>The plan&apos;s SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A note on this step, for the exported file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave this step&apos;s change out of the plan, with all that depends on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 reviewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steps and their SQL appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is blocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The findings say why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the file, and the SQL appears here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunController</name>
    <message>
        <source>&amp;Apply…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rehearse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the plan on a throwaway copy of the database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This environment is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the rows, and then run the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was applied, because the plan is blocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 step will run on this database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 steps will run on this database:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema file is saved first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply, and destroy data?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply these changes?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was applied, because the file cannot be saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step is applied, and the database is in sync with the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step is applied. %1 change was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every step is applied. %1 changes were left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse on a throwaway copy?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan runs on a private copy on this computer, which is removed afterwards. The database itself is only read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the schema only, with no rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearsing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a throwaway copy of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every row of %1 has its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest of %1 is filled with: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column is then required, and code that leaves it out of an insert will fail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish the backfill?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume the backfill?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abort the backfill?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column %1 is dropped with all its values, also those that other programs have written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill of %1 ends. The values that it has written stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Abort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aborting the backfill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing the backfill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the backfill added is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every row has its value, and nothing temporary remains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go gently, with a pause of one second after each batch</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunPage</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pause takes hold between batches, where no lock is held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paused. The progress is saved in the database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before anything changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 failed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection broke during a commit, so its steps may or may not be applied. Reconnect to see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps applied: %1 of %2. The others are not applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the work is done. Run it again to go on from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the copy took %1. The original was only read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal failed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::SchemaDocument</name>
    <message>
        <source>There is no schema file to save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose in the editor whether to reload it or to keep your text, then save again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::SchemaEdit</name>
    <message>
        <source>Schema text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ScriptPage</name>
    <message>
        <source>The SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the file&apos;s other changes for later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backfill&apos;s SQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the value against every row…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is blocked. Go back and change the value, or mend the rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every row gets a value. This environment is read-only, so the backfill cannot run here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every row gets a value. Run it now, export it, or write it into the file for a later apply.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::SqlInput</name>
    <message>
        <source>SQL expression</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::SqlView</name>
    <message>
        <source>SQL</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsModel</name>
    <message>
        <source>Lock: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hazard: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs outside any transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps %1 to %2 commit together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a transaction of its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsView</name>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::TimelineView</name>
    <message>
        <source>Migrations</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::ValuePage</name>
    <message>
        <source>The value for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows, and the value that each would get</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A lookup through a foreign key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SQL expression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the value comes from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value of the type %1, with no quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are real rows, from a read-only transaction. The last column is the value that each would get.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a value to see what each row would get.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A default cannot use other columns. Go back and choose a backfill for that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give it one, for example with coalesce().</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give them one, for example with coalesce().</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::WelcomePage</name>
    <message>
        <source>Design a schema, see the SQL, and change a live database safely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preparing the example…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work on your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few changes ahead of its SQLite database. Edit, compare, apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rename, rows that break a rule, and a backfill of 200,000 invoices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a private, throwaway server that is removed when you leave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New from a database</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a schema.ts that declares a database you already have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a schema file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TypeScript interfaces or the builder DSL, plain or from Atomo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder with a schema.ts, its environments and its migrations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The projects that you open will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::Workspace</name>
    <message>
        <source>%1 does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a project&apos;s folder or a schema file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This change depends on another that is left out. Take that one in first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan changed during the check.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Designer</name>
    <message>
        <source>Add a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a field to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unique</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right choose a table, Up and Down a field. With Shift the arrows move the table, and with Ctrl they pan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>primary key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unique</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>indexed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>foreign key</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::FieldForm</name>
    <message>
        <source>as the type implies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unique</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other tables inherit this field too, and change with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL for existing rows, and for new rows that give no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL for existing rows only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set null</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SQL type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backfill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Inspector</name>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designing resumes once the schema has no errors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schema does not declare it, so there is nothing to edit.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::TableForm</name>
    <message>
        <source>Fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indexes and checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the Index or Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Check</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
