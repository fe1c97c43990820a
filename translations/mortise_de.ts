<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>mortise::Tr</name>
    <message>
        <source>Designs a schema, and migrates a PostgreSQL or SQLite database to it.</source>
        <translation>Entwirft ein Schema und migriert eine PostgreSQL- oder SQLite-Datenbank dorthin.</translation>
    </message>
    <message>
        <source>A project&apos;s folder, or a schema file</source>
        <translation>Ein Projektordner oder eine Schemadatei</translation>
    </message>
    <message>
        <source>A PostgreSQL URL or conninfo, or sqlite:PATH</source>
        <translation>Eine PostgreSQL-URL, eine Conninfo oder sqlite:PATH</translation>
    </message>
    <message>
        <source>An environment of mortise.json</source>
        <translation>Eine Umgebung aus mortise.json</translation>
    </message>
    <message>
        <source>Open a writable copy of the example project</source>
        <translation>Eine beschreibbare Kopie des Beispielprojekts öffnen</translation>
    </message>
    <message>
        <source>Name one project or file, not several.</source>
        <translation>Geben Sie nur ein Projekt oder eine Datei an.</translation>
    </message>
    <message>
        <source>--example brings its own project and database.</source>
        <translation>--example bringt ein eigenes Projekt samt Datenbank mit.</translation>
    </message>
    <message>
        <source>and %1 more change</source>
        <translation>und %1 weitere Änderung</translation>
    </message>
    <message>
        <source>and %1 more changes</source>
        <translation>und %1 weitere Änderungen</translation>
    </message>
    <message>
        <source>this connection</source>
        <translation>diese Verbindung</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Undeclared</source>
        <translation>Nicht deklariert</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Wird gelöscht</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>Show rows</source>
        <translation>Zeilen zeigen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Is “%1” the new name of “%2”? A rename keeps the data.</source>
        <translation>Ist „%1“ der neue Name von „%2“? Beim Umbenennen bleiben die Daten erhalten.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>loses %1 row</source>
        <translation>verliert %1 Zeile</translation>
    </message>
    <message>
        <source>loses %1 rows</source>
        <translation>verliert %1 Zeilen</translation>
    </message>
    <message>
        <source>loses %1 value</source>
        <translation>verliert %1 Wert</translation>
    </message>
    <message>
        <source>loses %1 values</source>
        <translation>verliert %1 Werte</translation>
    </message>
    <message>
        <source>%1 unchanged, from %2 to %3</source>
        <translation>%1 unverändert, von %2 bis %3</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 row.</source>
        <translation>Die Tabelle %1 wird mit %2 Zeile gelöscht.</translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 rows.</source>
        <translation>Die Tabelle %1 wird mit %2 Zeilen gelöscht.</translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 value.</source>
        <translation>Die Spalte %1 wird mit %2 Wert gelöscht.</translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 values.</source>
        <translation>Die Spalte %1 wird mit %2 Werten gelöscht.</translation>
    </message>
    <message>
        <source>The SQL is in %1.</source>
        <translation>Das SQL steht in %1.</translation>
    </message>
    <message>
        <source>The SQL was not exported</source>
        <translation>Das SQL wurde nicht exportiert</translation>
    </message>
    <message>
        <source>Export SQL</source>
        <translation>SQL exportieren</translation>
    </message>
    <message>
        <source>SQL files (*.sql)</source>
        <translation>SQL-Dateien (*.sql)</translation>
    </message>
    <message>
        <source>%1 more step is here. Select it to see its SQL.</source>
        <translation>Hier steht %1 weiterer Schritt. Wählen Sie ihn aus, um sein SQL zu sehen.</translation>
    </message>
    <message>
        <source>%1 more steps are here. Select one to see its SQL.</source>
        <translation>Hier stehen %1 weitere Schritte. Wählen Sie einen aus, um sein SQL zu sehen.</translation>
    </message>
    <message>
        <source>Outside any transaction:</source>
        <translation>Außerhalb einer Transaktion:</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Not yet committed</source>
        <translation>Commit steht aus</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Rolled back</source>
        <translation>Zurückgerollt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>Teils erledigt</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Nicht ausgeführt</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>Check its permissions, and the room on the disk.</source>
        <translation>Prüfen Sie die Berechtigungen und den freien Speicherplatz.</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existiert bereits.</translation>
    </message>
    <message>
        <source>Open that project, or choose another folder.</source>
        <translation>Öffnen Sie dieses Projekt oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Type “%1” to confirm.</source>
        <translation>Geben Sie zur Bestätigung „%1“ ein.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>≈ %1 row</source>
        <translation>≈ %1 Zeile</translation>
    </message>
    <message>
        <source>≈ %1 rows</source>
        <translation>≈ %1 Zeilen</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Connection lost</source>
        <translation>Verbindung verloren</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation>Die Datei enthält Fehler</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>Kein Plan</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>%1 blocker</source>
        <translation>%1 Blocker</translation>
    </message>
    <message>
        <source>%1 blockers</source>
        <translation>%1 Blocker</translation>
    </message>
    <message>
        <source>%1 change</source>
        <translation>%1 Änderung</translation>
    </message>
    <message>
        <source>%1 changes</source>
        <translation>%1 Änderungen</translation>
    </message>
    <message>
        <source>%1 step to finish</source>
        <translation>%1 Schritt offen</translation>
    </message>
    <message>
        <source>%1 steps to finish</source>
        <translation>%1 Schritte offen</translation>
    </message>
    <message>
        <source>%1 change left out</source>
        <translation>%1 Änderung ausgelassen</translation>
    </message>
    <message>
        <source>%1 changes left out</source>
        <translation>%1 Änderungen ausgelassen</translation>
    </message>
    <message>
        <source>In sync</source>
        <translation>Synchron</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>No database is connected.</source>
        <translation>Es ist keine Datenbank verbunden.</translation>
    </message>
    <message>
        <source>Connect to one, and try again.</source>
        <translation>Stellen Sie eine Verbindung her und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Open it in an editor that shows it correctly, and save it as UTF-8.</source>
        <translation>Öffnen Sie die Datei in einem Editor, der sie richtig anzeigt, und speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>%1 begins in the encoding %2, but is damaged or cut short.</source>
        <translation>%1 beginnt in der Kodierung %2, ist aber beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The encoding of %1 cannot be told: the byte 0x%2 on line %3 is not valid UTF-8. The file may be in a legacy code page such as Windows-1252.</source>
        <translation>Die Kodierung von %1 ist nicht erkennbar: Das Byte 0x%2 in Zeile %3 ist kein gültiges UTF-8. Die Datei verwendet womöglich eine ältere Codepage wie Windows-1252.</translation>
    </message>
    <message>
        <source>%1 holds zero bytes, so it is not text in any encoding that can be told.</source>
        <translation>%1 enthält Nullbytes und ist daher kein Text in einer erkennbaren Kodierung.</translation>
    </message>
    <message>
        <source>Check that this is the right file, and save it as UTF-8.</source>
        <translation>Prüfen Sie, ob dies die richtige Datei ist, und speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>The file %1 does not exist.</source>
        <translation>Die Datei %1 existiert nicht.</translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation>Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>Name a file in it.</source>
        <translation>Geben Sie eine Datei darin an.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation>Prüfen Sie die Berechtigungen.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 überschreitet die Höchstgröße von %2.</translation>
    </message>
    <message>
        <source>Check that this is the right file, or split it.</source>
        <translation>Prüfen Sie, ob dies die richtige Datei ist, oder teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Check that its folder exists, that you may write there, and that the disk has room.</source>
        <translation>Prüfen Sie, ob der Ordner existiert, Sie dort schreiben dürfen und genug Speicherplatz frei ist.</translation>
    </message>
    <message>
        <source>type %1 → %2</source>
        <translation>Typ %1 → %2</translation>
    </message>
    <message>
        <source>now required</source>
        <translation>jetzt Pflicht</translation>
    </message>
    <message>
        <source>now optional</source>
        <translation>jetzt optional</translation>
    </message>
    <message>
        <source>no default</source>
        <translation>kein Standardwert</translation>
    </message>
    <message>
        <source>default %1</source>
        <translation>Standardwert %1</translation>
    </message>
    <message>
        <source>no longer numbered</source>
        <translation>nicht mehr nummeriert</translation>
    </message>
    <message>
        <source>numbered</source>
        <translation>nummeriert</translation>
    </message>
    <message>
        <source>no longer generated</source>
        <translation>nicht mehr generiert</translation>
    </message>
    <message>
        <source>generated as %1</source>
        <translation>generiert als %1</translation>
    </message>
    <message>
        <source>Change column %1: %2</source>
        <translation>Spalte %1 ändern: %2</translation>
    </message>
    <message>
        <source>Add primary key %1</source>
        <translation>Primärschlüssel %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add check %1</source>
        <translation>Check %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add foreign key %1</source>
        <translation>Fremdschlüssel %1 hinzufügen</translation>
    </message>
    <message>
        <source>Create namespace %1</source>
        <translation>Namespace %1 anlegen</translation>
    </message>
    <message>
        <source>Create enum %1</source>
        <translation>Enum %1 anlegen</translation>
    </message>
    <message>
        <source>Rename value %1 of enum %2 to %3</source>
        <translation>Wert %1 von Enum %2 in %3 umbenennen</translation>
    </message>
    <message>
        <source>Change the values of enum %1 to %2</source>
        <translation>Werte von Enum %1 in %2 ändern</translation>
    </message>
    <message>
        <source>Drop enum %1</source>
        <translation>Enum %1 löschen</translation>
    </message>
    <message>
        <source>Create table %1</source>
        <translation>Tabelle %1 anlegen</translation>
    </message>
    <message>
        <source>Rename table %1 to %2</source>
        <translation>Tabelle %1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Drop table %1 and create it anew</source>
        <translation>Tabelle %1 löschen und neu anlegen</translation>
    </message>
    <message>
        <source>Drop table %1</source>
        <translation>Tabelle %1 löschen</translation>
    </message>
    <message>
        <source>Add column %1</source>
        <translation>Spalte %1 hinzufügen</translation>
    </message>
    <message>
        <source>Rename column %1.%2 to %3</source>
        <translation>Spalte %1.%2 in %3 umbenennen</translation>
    </message>
    <message>
        <source>Drop column %1</source>
        <translation>Spalte %1 löschen</translation>
    </message>
    <message>
        <source>Add unique index %1</source>
        <translation>Eindeutigen Index %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add index %1</source>
        <translation>Index %1 hinzufügen</translation>
    </message>
    <message>
        <source>Rename index %1 to %2</source>
        <translation>Index %1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Replace index %1</source>
        <translation>Index %1 ersetzen</translation>
    </message>
    <message>
        <source>Rebuild invalid index %1</source>
        <translation>Ungültigen Index %1 neu aufbauen</translation>
    </message>
    <message>
        <source>Drop index %1</source>
        <translation>Index %1 löschen</translation>
    </message>
    <message>
        <source>Validate constraint %1</source>
        <translation>Constraint %1 validieren</translation>
    </message>
    <message>
        <source>Replace constraint %1</source>
        <translation>Constraint %1 ersetzen</translation>
    </message>
    <message>
        <source>Drop constraint %1</source>
        <translation>Constraint %1 löschen</translation>
    </message>
    <message>
        <source>--rename %1: the database has no %2.</source>
        <translation>--rename %1: In der Datenbank gibt es %2 nicht.</translation>
    </message>
    <message>
        <source>Check the spelling; the name before &apos;=&apos; is the one in the database.</source>
        <translation>Prüfen Sie die Schreibweise; vor &apos;=&apos; steht der Name in der Datenbank.</translation>
    </message>
    <message>
        <source>--rename %1 is not a rename.</source>
        <translation>--rename %1 ist keine Umbenennung.</translation>
    </message>
    <message>
        <source>Write table.old=new for a column or an index, or old=new for a table.</source>
        <translation>Schreiben Sie tabelle.alt=neu für eine Spalte oder einen Index und alt=neu für eine Tabelle.</translation>
    </message>
    <message>
        <source>--rename %1: the schema file declares no %2 there.</source>
        <translation>--rename %1: Die Schemadatei deklariert %2 dort nicht.</translation>
    </message>
    <message>
        <source>Use table and column names as the database spells them, not model and field names.</source>
        <translation>Verwenden Sie die Tabellen- und Spaltennamen der Datenbank, nicht Modell- und Feldnamen.</translation>
    </message>
    <message>
        <source>A name or a value in this plan holds a carriage return, which a migration file cannot keep.</source>
        <translation>Ein Name oder Wert in diesem Plan enthält einen Wagenrücklauf, den eine Migrationsdatei nicht bewahren kann.</translation>
    </message>
    <message>
        <source>Spell it with a function, such as chr(13) or char(13).</source>
        <translation>Schreiben Sie ihn mit einer Funktion wie chr(13) oder char(13).</translation>
    </message>
    <message>
        <source>This plan&apos;s SQL does not read back as the same steps, so no migration was written.</source>
        <translation>Das SQL dieses Plans ergibt beim Einlesen nicht dieselben Schritte, daher wurde keine Migration geschrieben.</translation>
    </message>
    <message>
        <source>Export it with &apos;mortise plan --format sql&apos; into a migration from &apos;mortise new --empty&apos;.</source>
        <translation>Exportieren Sie es mit &apos;mortise plan --format sql&apos; in eine Migration aus &apos;mortise new --empty&apos;.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Blocker: %1</source>
        <translation>Blocker: %1</translation>
    </message>
    <message>
        <source>Mortise cannot undo this migration. Write the way back here, and remove the next line.</source>
        <translation>Mortise kann diese Migration nicht rückgängig machen. Schreiben Sie den Rückweg hierher und entfernen Sie die nächste Zeile.</translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for, since git is not installed.</source>
        <translation>Nach Änderungen ohne Commit wurde nicht gesucht, da git nicht installiert ist.</translation>
    </message>
    <message>
        <source>%1 is not committed to git.</source>
        <translation>%1 ist nicht in git committet.</translation>
    </message>
    <message>
        <source>%1 has uncommitted changes.</source>
        <translation>%1 enthält Änderungen ohne Commit.</translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for. Git says: %1</source>
        <translation>Nach Änderungen ohne Commit wurde nicht gesucht. Git meldet: %1</translation>
    </message>
    <message>
        <source>The migrations or the database changed after you confirmed, so nothing was run.</source>
        <translation>Die Migrationen oder die Datenbank haben sich nach Ihrer Bestätigung geändert, daher wurde nichts ausgeführt.</translation>
    </message>
    <message>
        <source>Look at the history again.</source>
        <translation>Sehen Sie sich die Historie erneut an.</translation>
    </message>
    <message>
        <source>These migration files have uncommitted edits, so nothing was run:</source>
        <translation>Diese Migrationsdateien enthalten Änderungen ohne Commit, daher wurde nichts ausgeführt:</translation>
    </message>
    <message>
        <source>Commit or restore them, or pass --force.</source>
        <translation>Committen Sie sie, stellen Sie sie wieder her oder geben Sie --force an.</translation>
    </message>
    <message>
        <source>These steps destroy data, so nothing was run:</source>
        <translation>Diese Schritte vernichten Daten, daher wurde nichts ausgeführt:</translation>
    </message>
    <message>
        <source>Pass --confirm-destroy to allow them.</source>
        <translation>Geben Sie --confirm-destroy an, um sie zuzulassen.</translation>
    </message>
    <message>
        <source>There are no migrations to record.</source>
        <translation>Es gibt keine Migrationen zum Eintragen.</translation>
    </message>
    <message>
        <source>Write the first with &apos;mortise new NAME --from-empty&apos;.</source>
        <translation>Schreiben Sie die erste mit &apos;mortise new NAME --from-empty&apos;.</translation>
    </message>
    <message>
        <source>The database has no tables, so it cannot hold the work of these migrations.</source>
        <translation>Die Datenbank hat keine Tabellen und kann das Ergebnis dieser Migrationen daher nicht enthalten.</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; without --baseline.</source>
        <translation>Führen Sie &apos;mortise migrate&apos; ohne --baseline aus.</translation>
    </message>
    <message>
        <source>The database has a history already, so a baseline would skip its pending migrations.</source>
        <translation>Die Datenbank hat bereits eine Historie; eine Baseline würde ihre ausstehenden Migrationen überspringen.</translation>
    </message>
    <message>
        <source>If their work is truly done, pass --force.</source>
        <translation>Wenn diese wirklich schon umgesetzt sind, geben Sie --force an.</translation>
    </message>
    <message>
        <source>No migration is unfinished, so there is none to forget.</source>
        <translation>Keine Migration ist unvollständig, also gibt es keine zu vergessen.</translation>
    </message>
    <message>
        <source>No database is given.</source>
        <translation>Es ist keine Datenbank angegeben.</translation>
    </message>
    <message>
        <source>Without a database, Mortise cannot tell whether an applied file was edited:</source>
        <translation>Ohne Datenbank kann Mortise nicht erkennen, ob eine angewendete Datei bearbeitet wurde:</translation>
    </message>
    <message>
        <source>Name the database that is furthest ahead with --db or --env.</source>
        <translation>Geben Sie mit --db oder --env die Datenbank mit dem neuesten Stand an.</translation>
    </message>
    <message>
        <source>%1 has changed since mortise.lock was written.</source>
        <translation>%1 hat sich geändert, seit mortise.lock geschrieben wurde.</translation>
    </message>
    <message>
        <source>%1 is listed in mortise.lock, but is missing.</source>
        <translation>%1 steht in mortise.lock, fehlt aber.</translation>
    </message>
    <message>
        <source>%1 holds no statement, so only the history changes.</source>
        <translation>%1 enthält keine Anweisung, daher ändert sich nur die Historie.</translation>
    </message>
    <message>
        <source>mortise.lock could not be updated. %1</source>
        <translation>mortise.lock konnte nicht aktualisiert werden. %1</translation>
    </message>
    <message>
        <source>No database is given, so only the files were checked.</source>
        <translation>Es ist keine Datenbank angegeben, daher wurden nur die Dateien geprüft.</translation>
    </message>
    <message>
        <source>%1 is pending.</source>
        <translation>%1 steht aus.</translation>
    </message>
    <message>
        <source>Schema drift: %1.</source>
        <translation>Schema-Drift: %1.</translation>
    </message>
    <message>
        <source>Drift was not looked for, since the last run ended before it recorded the schema. &apos;mortise check --accept-drift&apos; records it.</source>
        <translation>Nach Drift wurde nicht gesucht, da der letzte Lauf endete, bevor er das Schema aufgezeichnet hatte. &apos;mortise check --accept-drift&apos; zeichnet es auf.</translation>
    </message>
    <message>
        <source>The database has tables but no history, so drift was not looked for.</source>
        <translation>Die Datenbank hat Tabellen, aber keine Historie, daher wurde nicht nach Drift gesucht.</translation>
    </message>
    <message>
        <source>%1 ran in one replay and failed in another.</source>
        <translation>%1 lief in einem Replay durch und schlug in einem anderen fehl.</translation>
    </message>
    <message>
        <source>%1 does not replay to the schema that was recorded: %2.</source>
        <translation>%1 ergibt im Replay nicht das aufgezeichnete Schema: %2.</translation>
    </message>
    <message>
        <source>%1 gives another schema each time it runs: %2.</source>
        <translation>%1 ergibt bei jedem Lauf ein anderes Schema: %2.</translation>
    </message>
    <message>
        <source>%1 fails when the history is replayed on an empty database: %2</source>
        <translation>%1 schlägt beim Replay der Historie auf einer leeren Datenbank fehl: %2</translation>
    </message>
    <message>
        <source>Drift can be accepted only after a migration that has finished.</source>
        <translation>Drift lässt sich nur nach einer abgeschlossenen Migration akzeptieren.</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first.</source>
        <translation>Führen Sie zuerst &apos;mortise migrate&apos; aus.</translation>
    </message>
    <message>
        <source>&apos;mortise check&apos; lists the rest of the drift.</source>
        <translation>&apos;mortise check&apos; listet die übrige Drift auf.</translation>
    </message>
    <message>
        <source>Only the first migration can start from an empty database.</source>
        <translation>Nur die erste Migration kann von einer leeren Datenbank ausgehen.</translation>
    </message>
    <message>
        <source>This first migration starts from the tables that the database has, so it cannot build a new one. For that, write it with --from-empty and run &apos;mortise migrate --baseline&apos;.</source>
        <translation>Diese erste Migration geht von den vorhandenen Tabellen aus und kann daher keine neue Datenbank aufbauen. Schreiben Sie sie dafür mit --from-empty und führen Sie &apos;mortise migrate --baseline&apos; aus.</translation>
    </message>
    <message>
        <source>No migration was written.</source>
        <translation>Es wurde keine Migration geschrieben.</translation>
    </message>
    <message>
        <source>The database matches the schema file, so there is no migration to write.</source>
        <translation>Die Datenbank entspricht der Schemadatei, daher ist keine Migration zu schreiben.</translation>
    </message>
    <message>
        <source>Write the SQL here. Statements share a transaction, except those that cannot run in one.</source>
        <translation>Schreiben Sie das SQL hierher. Die Anweisungen teilen sich eine Transaktion, außer denen, die in keiner laufen können.</translation>
    </message>
    <message>
        <source>Write the SQL that undoes the migration here.</source>
        <translation>Schreiben Sie das SQL hierher, das die Migration rückgängig macht.</translation>
    </message>
    <message>
        <source>%1 is pending, and a new migration would repeat its work.</source>
        <translation>%1 steht aus, und eine neue Migration würde dieselbe Arbeit wiederholen.</translation>
    </message>
    <message>
        <source>They do not run on an empty database.</source>
        <translation>Sie laufen nicht auf einer leeren Datenbank.</translation>
    </message>
    <message>
        <source>A direct build would not give exactly their schema.</source>
        <translation>Ein direkter Aufbau ergäbe nicht genau ihr Schema.</translation>
    </message>
    <message>
        <source>Squash of %1 to %2</source>
        <translation>Squash von %1 bis %2</translation>
    </message>
    <message>
        <source>A squash needs at least two migrations.</source>
        <translation>Ein Squash braucht mindestens zwei Migrationen.</translation>
    </message>
    <message>
        <source>The database has only some of these migrations, and could not finish them after a squash.</source>
        <translation>Die Datenbank hat nur einen Teil dieser Migrationen und könnte sie nach einem Squash nicht abschließen.</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first, or narrow the range with --from and --to.</source>
        <translation>Führen Sie zuerst &apos;mortise migrate&apos; aus oder grenzen Sie den Bereich mit --from und --to ein.</translation>
    </message>
    <message>
        <source>The settings that %1 makes now last to the end of the squash.</source>
        <translation>Die Einstellungen aus %1 gelten nun bis zum Ende des Squashs.</translation>
    </message>
    <message>
        <source>The squash keeps every statement of the originals. %1</source>
        <translation>Der Squash behält jede Anweisung der Originale. %1</translation>
    </message>
    <message>
        <source>%1 has that name already.</source>
        <translation>%1 trägt diesen Namen bereits.</translation>
    </message>
    <message>
        <source>Give the squash another name.</source>
        <translation>Geben Sie dem Squash einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 is written, but %2 could not be removed.</source>
        <translation>%1 wurde geschrieben, aber %2 konnte nicht entfernt werden.</translation>
    </message>
    <message>
        <source>Remove the replaced files yourself, and run &apos;mortise lock repair&apos;.</source>
        <translation>Entfernen Sie die ersetzten Dateien selbst und führen Sie &apos;mortise lock repair&apos; aus.</translation>
    </message>
    <message>
        <source>The row for &apos;%1&apos; in _mortise_migrations is not one that Mortise wrote.</source>
        <translation>Die Zeile für &apos;%1&apos; in _mortise_migrations stammt nicht von Mortise.</translation>
    </message>
    <message>
        <source>Restore the table from a backup, or delete that row.</source>
        <translation>Stellen Sie die Tabelle aus einem Backup wieder her oder löschen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>Another program has changed the record of %1 meanwhile.</source>
        <translation>Ein anderes Programm hat den Eintrag von %1 inzwischen geändert.</translation>
    </message>
    <message>
        <source>Run one migration at a time, with the migration lock.</source>
        <translation>Führen Sie Migrationen einzeln und mit der Migrationssperre aus.</translation>
    </message>
    <message>
        <source>This database&apos;s history has format %1, which is newer than this Mortise can read.</source>
        <translation>Die Historie dieser Datenbank hat das Format %1, das für diese Mortise-Version zu neu ist.</translation>
    </message>
    <message>
        <source>Update Mortise.</source>
        <translation>Aktualisieren Sie Mortise.</translation>
    </message>
    <message>
        <source>mortise.lock has format %1, which is newer than this Mortise can read.</source>
        <translation>mortise.lock hat das Format %1, das für diese Mortise-Version zu neu ist.</translation>
    </message>
    <message>
        <source>Line %1 of mortise.lock is not a checksum and a name; a merge may have broken it.</source>
        <translation>Zeile %1 von mortise.lock besteht nicht aus Prüfsumme und Name; vielleicht hat ein Merge sie beschädigt.</translation>
    </message>
    <message>
        <source>The first line of mortise.lock does not match the others: it was edited or merged.</source>
        <translation>Die erste Zeile von mortise.lock passt nicht zu den übrigen: Die Datei wurde bearbeitet oder gemergt.</translation>
    </message>
    <message>
        <source>mortise.lock is missing.</source>
        <translation>mortise.lock fehlt.</translation>
    </message>
    <message>
        <source>%1 is not listed in mortise.lock.</source>
        <translation>%1 steht nicht in mortise.lock.</translation>
    </message>
    <message>
        <source>mortise.lock lists the migrations in another order.</source>
        <translation>mortise.lock führt die Migrationen in anderer Reihenfolge auf.</translation>
    </message>
    <message>
        <source>Its header says revision %1.</source>
        <translation>Der Header nennt die Revision %1.</translation>
    </message>
    <message>
        <source>Make the file&apos;s name and its header agree.</source>
        <translation>Bringen Sie Dateiname und Header in Einklang.</translation>
    </message>
    <message>
        <source>%1 cannot be used. %2</source>
        <translation>%1 ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>There is no migration with the revision &apos;%1&apos;.</source>
        <translation>Es gibt keine Migration mit der Revision &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>&apos;mortise status&apos; lists the revisions.</source>
        <translation>&apos;mortise status&apos; listet die Revisionen auf.</translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read.</source>
        <translation>%1 ist kein lesbarer Ordner.</translation>
    </message>
    <message>
        <source>%1 would never run. Name it like 0001_name.up.sql, or move it away.</source>
        <translation>%1 würde nie ausgeführt. Benennen Sie die Datei wie 0001_name.up.sql oder verschieben Sie sie.</translation>
    </message>
    <message>
        <source>%1 has no up file beside it.</source>
        <translation>Zu %1 fehlt die Up-Datei.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same revision, as happens when two branches meet. Give the one that no database has applied the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation>%1 und %2 haben dieselbe Revision, wie es beim Zusammenführen zweier Branches vorkommt. Geben Sie der Migration, die noch keine Datenbank angewendet hat, in Dateinamen und Header die nächste freie Revision und führen Sie &apos;mortise lock repair&apos; aus.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>Der Ordner %1 kann nicht angelegt werden.</translation>
    </message>
    <message>
        <source>Check its path and its permissions.</source>
        <translation>Prüfen Sie Pfad und Berechtigungen.</translation>
    </message>
    <message>
        <source>A migration&apos;s name needs a letter or a digit.</source>
        <translation>Der Name einer Migration braucht einen Buchstaben oder eine Ziffer.</translation>
    </message>
    <message>
        <source>Say what it does, such as add_invoices.</source>
        <translation>Beschreiben Sie, was sie tut, etwa add_invoices.</translation>
    </message>
    <message>
        <source>It has format %1, which is newer than this Mortise can read.</source>
        <translation>Die Datei hat das Format %1, das für diese Mortise-Version zu neu ist.</translation>
    </message>
    <message>
        <source>Line %1 has no valid value for &apos;%2&apos;.</source>
        <translation>Zeile %1 hat keinen gültigen Wert für &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>Its header has no line &apos;-- %1:&apos;.</source>
        <translation>Im Header fehlt die Zeile &apos;-- %1:&apos;.</translation>
    </message>
    <message>
        <source>%1 is partly rolled back.</source>
        <translation>%1 ist teilweise zurückgerollt.</translation>
    </message>
    <message>
        <source>Finish that with &apos;mortise rollback&apos; first.</source>
        <translation>Schließen Sie das zuerst mit &apos;mortise rollback&apos; ab.</translation>
    </message>
    <message>
        <source>%1 is only partly applied, and its down file undoes all of it.</source>
        <translation>%1 ist nur teilweise angewendet, die Down-Datei macht aber alles rückgängig.</translation>
    </message>
    <message>
        <source>Correct the step that failed and run &apos;mortise migrate&apos;. Or undo its steps yourself and run &apos;mortise rollback --forget&apos;.</source>
        <translation>Korrigieren Sie den fehlgeschlagenen Schritt und führen Sie &apos;mortise migrate&apos; aus. Oder machen Sie die Schritte selbst rückgängig und führen Sie &apos;mortise rollback --forget&apos; aus.</translation>
    </message>
    <message>
        <source>%1 is missing, so its migration cannot be rolled back.</source>
        <translation>%1 fehlt, daher kann die Migration nicht zurückgerollt werden.</translation>
    </message>
    <message>
        <source>Write that file, or undo the change with a new migration.</source>
        <translation>Schreiben Sie diese Datei oder machen Sie die Änderung mit einer neuen Migration rückgängig.</translation>
    </message>
    <message>
        <source>%1 says that its migration cannot be undone.</source>
        <translation>Laut %1 lässt sich die Migration nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Write the way back in that file and remove the line &apos;%1&apos;.</source>
        <translation>Schreiben Sie den Rückweg in diese Datei und entfernen Sie die Zeile &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>%1 was cancelled.</source>
        <translation>%1 wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 failed.</source>
        <translation>%1 ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The steps that are not applied may be corrected in the file first.</source>
        <translation>Die nicht angewendeten Schritte dürfen zuvor in der Datei korrigiert werden.</translation>
    </message>
    <message>
        <source>Finished before it: %1.</source>
        <translation>Davor abgeschlossen: %1.</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction that is never committed.</source>
        <translation>Zeile %1 beginnt eine Transaktion, auf die kein Commit folgt.</translation>
    </message>
    <message>
        <source>Line %1 rolls back, so the migration would be recorded without its work.</source>
        <translation>Zeile %1 rollt zurück; die Migration würde also ohne ihre Wirkung eingetragen.</translation>
    </message>
    <message>
        <source>Remove the ROLLBACK, or make it a COMMIT.</source>
        <translation>Entfernen Sie das ROLLBACK oder ersetzen Sie es durch COMMIT.</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction inside another.</source>
        <translation>Zeile %1 beginnt eine Transaktion innerhalb einer anderen.</translation>
    </message>
    <message>
        <source>Line %1 commits, but no transaction has begun.</source>
        <translation>Zeile %1 enthält einen Commit, aber keine Transaktion wurde begonnen.</translation>
    </message>
    <message>
        <source>Line %1 cannot run inside a transaction.</source>
        <translation>Zeile %1 kann nicht in einer Transaktion laufen.</translation>
    </message>
    <message>
        <source>Move the statement after the COMMIT, or before the BEGIN.</source>
        <translation>Verschieben Sie die Anweisung hinter das COMMIT oder vor das BEGIN.</translation>
    </message>
    <message>
        <source>Line %1 is marked to run outside a transaction, but stands inside one.</source>
        <translation>Zeile %1 soll außerhalb einer Transaktion laufen, steht aber in einer.</translation>
    </message>
    <message>
        <source>The cause of the failure could not be stored in the database: %1</source>
        <translation>Die Fehlerursache konnte nicht in der Datenbank gespeichert werden: %1</translation>
    </message>
    <message>
        <source>The index %1 is invalid after %2: a build of it failed. Drop it and build it again.</source>
        <translation>Der Index %1 ist nach %2 ungültig: Sein Aufbau ist fehlgeschlagen. Löschen Sie ihn und bauen Sie ihn neu auf.</translation>
    </message>
    <message>
        <source>%1 has run, but the schema that it led to could not be recorded: %2</source>
        <translation>%1 wurde ausgeführt, aber das entstandene Schema konnte nicht aufgezeichnet werden: %2</translation>
    </message>
    <message>
        <source>The migrations do not say which engine they are for.</source>
        <translation>Die Migrationen geben nicht an, für welches Datenbanksystem sie gelten.</translation>
    </message>
    <message>
        <source>Name a database with --db or --env.</source>
        <translation>Geben Sie mit --db oder --env eine Datenbank an.</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 is extra</source>
        <translation>%1 ist überzählig</translation>
    </message>
    <message>
        <source>%1 is [%2] instead of [%3]</source>
        <translation>%1 ist [%2] statt [%3]</translation>
    </message>
    <message>
        <source>%1 was edited after it was applied. Restore it, and put the change in a new migration.</source>
        <translation>%1 wurde nach dem Anwenden bearbeitet. Stellen Sie die Datei wieder her und schreiben Sie die Änderung in eine neue Migration.</translation>
    </message>
    <message>
        <source>%1 was edited in the part that has already run, up to step %2. Restore that part; only later steps may change.</source>
        <translation>%1 wurde im bereits ausgeführten Teil (bis Schritt %2) bearbeitet. Stellen Sie diesen Teil wieder her; nur spätere Schritte dürfen sich ändern.</translation>
    </message>
    <message>
        <source>The database applied %1.up.sql, but %2 now has its revision. Restore the names and the order of the applied files.</source>
        <translation>Die Datenbank hat %1.up.sql angewendet, aber diese Revision trägt nun %2. Stellen Sie Namen und Reihenfolge der angewendeten Dateien wieder her.</translation>
    </message>
    <message>
        <source>The checksum chain breaks at %1: the records in _mortise_migrations were changed. Restore that table from a backup.</source>
        <translation>Die Prüfsummenkette bricht bei %1: Die Einträge in _mortise_migrations wurden geändert. Stellen Sie diese Tabelle aus einem Backup wieder her.</translation>
    </message>
    <message>
        <source>The database applied a version of %1.up.sql that %2 does not stand for. Restore the files as they were before the squash.</source>
        <translation>Die Datenbank hat eine Fassung von %1.up.sql angewendet, für die %2 nicht steht. Stellen Sie die Dateien im Stand vor dem Squash wieder her.</translation>
    </message>
    <message>
        <source>The database has only some of the migrations that %1 replaces: %2 is not applied. Migrate it with the files from before the squash, and then with these.</source>
        <translation>Die Datenbank hat nur einen Teil der Migrationen, die %1 ersetzt: %2 ist nicht angewendet. Migrieren Sie sie erst mit den Dateien von vor dem Squash und dann mit diesen.</translation>
    </message>
    <message>
        <source>%1 is not applied, but the later %2 is; it may have come from another branch. Give it the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation>%1 ist nicht angewendet, die spätere Migration %2 aber schon; vielleicht stammt sie aus einem anderen Branch. Geben Sie ihr in Dateinamen und Header die nächste freie Revision und führen Sie &apos;mortise lock repair&apos; aus.</translation>
    </message>
    <message>
        <source>%1 was written to follow revision %2, but follows %3. Restore the missing file, or check that this order works and correct the line &apos;-- previous:&apos;.</source>
        <translation>%1 sollte auf Revision %2 folgen, folgt aber auf %3. Stellen Sie die fehlende Datei wieder her, oder prüfen Sie, ob diese Reihenfolge funktioniert, und korrigieren Sie die Zeile &apos;-- previous:&apos;.</translation>
    </message>
    <message>
        <source>%1 is written for %2, and this database is %3. Keep a migrations folder for each engine.</source>
        <translation>%1 ist für %2 geschrieben, diese Datenbank ist aber %3. Führen Sie je Datenbanksystem einen eigenen Migrationsordner.</translation>
    </message>
    <message>
        <source>%1.up.sql was applied, but the file is missing. Restore it, or update this checkout.</source>
        <translation>%1.up.sql wurde angewendet, aber die Datei fehlt. Stellen Sie sie wieder her oder aktualisieren Sie diese Arbeitskopie.</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Baseline</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>angewendet</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>ausstehend</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>tampered</source>
        <translation>verändert</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>out of order</source>
        <translation>außer der Reihe</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>The rollback of %1 stopped after step %2; rolling back again resumes there.</source>
        <translation>Der Rollback von %1 hielt nach Schritt %2 an; erneutes Zurückrollen setzt dort fort.</translation>
    </message>
    <message>
        <source>%1 stopped after step %2; migrating again resumes there.</source>
        <translation>%1 hielt nach Schritt %2 an; erneutes Migrieren setzt dort fort.</translation>
    </message>
    <message>
        <source>It was interrupted, or is still running.</source>
        <translation>Der Lauf wurde unterbrochen oder dauert noch an.</translation>
    </message>
    <message>
        <source>%1 problem blocks every run.</source>
        <translation>%1 Problem blockiert jeden Lauf.</translation>
    </message>
    <message>
        <source>%1 problems block every run.</source>
        <translation>%1 Probleme blockieren jeden Lauf.</translation>
    </message>
    <message>
        <source>A migration is unfinished.</source>
        <translation>Eine Migration ist unvollständig.</translation>
    </message>
    <message>
        <source>%1 migration is pending.</source>
        <translation>%1 Migration steht aus.</translation>
    </message>
    <message>
        <source>%1 migrations are pending.</source>
        <translation>%1 Migrationen stehen aus.</translation>
    </message>
    <message>
        <source>There are no migrations yet.</source>
        <translation>Es gibt noch keine Migrationen.</translation>
    </message>
    <message>
        <source>The database is up to date.</source>
        <translation>Die Datenbank ist auf dem neuesten Stand.</translation>
    </message>
    <message>
        <source>The migration history failed its integrity check, so nothing was changed.</source>
        <translation>Die Migrationshistorie hat die Integritätsprüfung nicht bestanden, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Makes this field the primary key.</source>
        <translation>Macht dieses Feld zum Primärschlüssel.</translation>
    </message>
    <message>
        <source>No two rows may have the same value.</source>
        <translation>Keine zwei Zeilen dürfen denselben Wert haben.</translation>
    </message>
    <message>
        <source>Adds an index on this field.</source>
        <translation>Legt einen Index auf diesem Feld an.</translation>
    </message>
    <message>
        <source>Names the column.</source>
        <translation>Benennt die Spalte.</translation>
    </message>
    <message>
        <source>Gives the exact SQL type.</source>
        <translation>Gibt den genauen SQL-Typ an.</translation>
    </message>
    <message>
        <source>The value for existing rows, and for new rows that give none.</source>
        <translation>Der Wert für vorhandene Zeilen und für neue, die keinen angeben.</translation>
    </message>
    <message>
        <source>Leaves out the usual default of an id, a timestamp or an array.</source>
        <translation>Lässt den üblichen Standardwert einer ID, eines Zeitstempels oder eines Arrays weg.</translation>
    </message>
    <message>
        <source>Adds a foreign key to a model&apos;s key, or to Model.field.</source>
        <translation>Legt einen Fremdschlüssel auf den Schlüssel eines Modells oder auf Model.field an.</translation>
    </message>
    <message>
        <source>Adds a check that is named after this column.</source>
        <translation>Legt einen Check an, der nach dieser Spalte benannt ist.</translation>
    </message>
    <message>
        <source>The database numbers the rows.</source>
        <translation>Die Datenbank nummeriert die Zeilen.</translation>
    </message>
    <message>
        <source>Numbers the rows from a sequence that the column owns.</source>
        <translation>Nummeriert die Zeilen aus einer Sequenz, die der Spalte gehört.</translation>
    </message>
    <message>
        <source>Numbers the rows, and never uses a number again.</source>
        <translation>Nummeriert die Zeilen und vergibt keine Nummer erneut.</translation>
    </message>
    <message>
        <source>Computes the column from the row&apos;s other columns.</source>
        <translation>Berechnet die Spalte aus den anderen Spalten der Zeile.</translation>
    </message>
    <message>
        <source>Sets how the column&apos;s text is compared and sorted.</source>
        <translation>Legt fest, wie der Text der Spalte verglichen und sortiert wird.</translation>
    </message>
    <message>
        <source>This member is not stored.</source>
        <translation>Dieses Member wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>The value for existing rows only; it leaves no default.</source>
        <translation>Der Wert nur für vorhandene Zeilen; es bleibt kein Standardwert zurück.</translation>
    </message>
    <message>
        <source>Renames the column or enum value that had this name, keeping its data.</source>
        <translation>Benennt die Spalte oder den Enum-Wert dieses früheren Namens um; die Daten bleiben erhalten.</translation>
    </message>
    <message>
        <source>Converts existing values when the type changes.</source>
        <translation>Konvertiert vorhandene Werte, wenn sich der Typ ändert.</translation>
    </message>
    <message>
        <source>Makes these fields the primary key.</source>
        <translation>Macht diese Felder zum Primärschlüssel.</translation>
    </message>
    <message>
        <source>No two rows may have the same values in these fields.</source>
        <translation>Keine zwei Zeilen dürfen in diesen Feldern dieselben Werte haben.</translation>
    </message>
    <message>
        <source>Adds an index on fields or expressions.</source>
        <translation>Legt einen Index auf Feldern oder Ausdrücken an.</translation>
    </message>
    <message>
        <source>A condition on the columns that every row must meet.</source>
        <translation>Eine Bedingung an die Spalten, die jede Zeile erfüllen muss.</translation>
    </message>
    <message>
        <source>Adds a foreign key of several fields.</source>
        <translation>Legt einen Fremdschlüssel aus mehreren Feldern an.</translation>
    </message>
    <message>
        <source>Names the table, as name or namespace.name.</source>
        <translation>Benennt die Tabelle, als name oder namespace.name.</translation>
    </message>
    <message>
        <source>The table has no primary key.</source>
        <translation>Die Tabelle hat keinen Primärschlüssel.</translation>
    </message>
    <message>
        <source>Creates the table as a partitioned one, on PostgreSQL.</source>
        <translation>Legt die Tabelle unter PostgreSQL partitioniert an.</translation>
    </message>
    <message>
        <source>Creates the table as STRICT, on SQLite.</source>
        <translation>Legt die Tabelle unter SQLite als STRICT an.</translation>
    </message>
    <message>
        <source>Creates the table WITHOUT ROWID, on SQLite.</source>
        <translation>Legt die Tabelle unter SQLite als WITHOUT ROWID an.</translation>
    </message>
    <message>
        <source>When a change is blocked, the table may be dropped and made anew.</source>
        <translation>Ist eine Änderung blockiert, darf die Tabelle gelöscht und neu angelegt werden.</translation>
    </message>
    <message>
        <source>This declaration makes nothing in the database.</source>
        <translation>Diese Deklaration legt nichts in der Datenbank an.</translation>
    </message>
    <message>
        <source>Names the enum&apos;s type, as name or namespace.name.</source>
        <translation>Benennt den Typ des Enums, als name oder namespace.name.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The file is empty, so it declares no tables. Add an interface, or import a database.</source>
        <translation>Die Datei ist leer und deklariert daher keine Tabellen. Fügen Sie ein Interface hinzu oder importieren Sie eine Datenbank.</translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an exported constant that calls model().</source>
        <translation>Die Datei deklariert keine Tabellen. Eine Tabelle ist eine exportierte Konstante, die model() aufruft.</translation>
    </message>
    <message>
        <source>The file declares no tables. In the Atomo profile, a table is an exported interface that schema.models lists; the plain profile needs no list.</source>
        <translation>Die Datei deklariert keine Tabellen. Im Atomo-Profil ist eine Tabelle ein exportiertes Interface, das in schema.models steht; das Profil plain braucht keine Liste.</translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an interface with an id field or an annotation.</source>
        <translation>Die Datei deklariert keine Tabellen. Eine Tabelle ist ein Interface mit einem Feld id oder einer Annotation.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>Diese Angabe entfernen</translation>
    </message>
    <message>
        <source>%1 belongs in an enum.</source>
        <translation>%1 gehört in ein Enum.</translation>
    </message>
    <message>
        <source>A parenthesis, bracket or quote in %1 is not closed on its line.</source>
        <translation>Eine Klammer oder ein Anführungszeichen in %1 wird nicht in derselben Zeile geschlossen.</translation>
    </message>
    <message>
        <source>%1 must hold exactly one SQL expression, but SQL goes on after its closing parenthesis.</source>
        <translation>%1 muss genau einen SQL-Ausdruck enthalten, aber nach der schließenden Klammer folgt weiteres SQL.</translation>
    </message>
    <message>
        <source>WHERE needs a condition after it.</source>
        <translation>Nach WHERE muss eine Bedingung folgen.</translation>
    </message>
    <message>
        <source>%1 needs an argument, as in %2.</source>
        <translation>%1 braucht ein Argument, wie in %2.</translation>
    </message>
    <message>
        <source>%1 does not take &quot;%2&quot;. Write it as in %3.</source>
        <translation>%1 akzeptiert „%2“ nicht. Schreiben Sie es wie in %3.</translation>
    </message>
    <message>
        <source>The option %1 is given twice.</source>
        <translation>Die Option %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The option %1 needs a colon and a value.</source>
        <translation>Die Option %1 braucht einen Doppelpunkt und einen Wert.</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>Die Option %1 akzeptiert keinen Wert.</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <translation>%1 muss einer dieser Werte sein: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one name. A name with spaces or punctuation needs double quotes.</source>
        <translation>„%1“ ist kein einzelner Name. Ein Name mit Leer- oder Satzzeichen braucht doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>This file has no interface %1, so Atomo makes no table of it.</source>
        <translation>Diese Datei hat kein Interface %1, daher legt Atomo dafür keine Tabelle an.</translation>
    </message>
    <message>
        <source>defineModel needs an interface %1 in this file.</source>
        <translation>defineModel braucht ein Interface %1 in dieser Datei.</translation>
    </message>
    <message>
        <source>With this import and no defineModel, Atomo looks for model() calls and makes no table of any interface. Mortise reads the interfaces.</source>
        <translation>Mit diesem Import und ohne defineModel sucht Atomo nach Aufrufen von model() und legt für kein Interface eine Tabelle an. Mortise liest die Interfaces.</translation>
    </message>
    <message>
        <source>Atomo sees this object only when it is spelt &quot;export const schema = {&quot;, and so makes no tables. Mortise reads it.</source>
        <translation>Atomo erkennt dieses Objekt nur in der Schreibweise &quot;export const schema = {&quot; und legt daher keine Tabellen an. Mortise liest es.</translation>
    </message>
    <message>
        <source>Atomo rejects &quot;as&quot; after the schema object. Mortise reads it.</source>
        <translation>Atomo lehnt &quot;as&quot; nach dem Schemaobjekt ab. Mortise liest es.</translation>
    </message>
    <message>
        <source>%1 is not a key of schema.models, so Atomo makes no table of it.</source>
        <translation>%1 ist kein Schlüssel von schema.models, daher legt Atomo dafür keine Tabelle an.</translation>
    </message>
    <message>
        <source>Atomo makes no table of %1: a model must be exported, and not be named …Input or …Command.</source>
        <translation>Atomo legt für %1 keine Tabelle an: Ein Modell muss exportiert sein und darf nicht …Input oder …Command heißen.</translation>
    </message>
    <message>
        <source>Atomo ignores &quot;extends&quot;, so the inherited members get no column.</source>
        <translation>Atomo ignoriert &quot;extends&quot;, daher erhalten die geerbten Member keine Spalte.</translation>
    </message>
    <message>
        <source>After a member, this also makes Atomo index that member on its own. Move it to a line of its own.</source>
        <translation>Hinter einem Member bewirkt dies, dass Atomo dieses Member auch einzeln indiziert. Verschieben Sie es in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its type holds a &quot;|&quot;. Use a single type, with &quot;?&quot; if it is optional.</source>
        <translation>Atomo legt für %1 keine Spalte an, weil der Typ ein &quot;|&quot; enthält. Verwenden Sie einen einzelnen Typ, mit &quot;?&quot;, falls er optional ist.</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its name is quoted.</source>
        <translation>Atomo legt für %1 keine Spalte an, weil der Name in Anführungszeichen steht.</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because it has no type.</source>
        <translation>Atomo legt für %1 keine Spalte an, weil der Typ fehlt.</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a space stands before its colon.</source>
        <translation>Atomo legt für %1 keine Spalte an, weil vor dem Doppelpunkt ein Leerzeichen steht.</translation>
    </message>
    <message>
        <source>Remove the space</source>
        <translation>Leerzeichen entfernen</translation>
    </message>
    <message>
        <source>Atomo makes id a TEXT column, whatever its type.</source>
        <translation>Atomo legt id unabhängig vom Typ als TEXT-Spalte an.</translation>
    </message>
    <message>
        <source>Atomo stops at the first &quot;}&quot; in an interface, so it makes no column of %1. Mortise does.</source>
        <translation>Atomo hört beim ersten &quot;}&quot; eines Interfaces auf und legt daher für %1 keine Spalte an. Mortise legt sie an.</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a comma parts it from the member before. Mortise does.</source>
        <translation>Atomo legt für %1 keine Spalte an, weil ein Komma es vom vorigen Member trennt. Mortise legt sie an.</translation>
    </message>
    <message>
        <source>Atomo takes the comma for part of the type, and so makes %1 a JSONB column with no default.</source>
        <translation>Atomo hält das Komma für einen Teil des Typs und legt %1 daher als JSONB-Spalte ohne Standardwert an.</translation>
    </message>
    <message>
        <source>Atomo misses the enum %1 and makes %2 a JSONB column; Mortise makes it TEXT. End each &quot;export type&quot; above it with &quot;;&quot;, and put each enum&apos;s &quot;}&quot; on a line of its own.</source>
        <translation>Atomo übersieht das Enum %1 und legt %2 als JSONB-Spalte an, Mortise als TEXT. Beenden Sie jedes &quot;export type&quot; darüber mit &quot;;&quot; und setzen Sie das &quot;}&quot; jedes Enums in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>Atomo stores %1 as TEXT, and the database does not enforce the values of %2.</source>
        <translation>Atomo speichert %1 als TEXT, und die Datenbank erzwingt die Werte von %2 nicht.</translation>
    </message>
    <message>
        <source>Atomo does not know the type %1, and makes %2 a JSONB column with no default.</source>
        <translation>Atomo kennt den Typ %1 nicht und legt %2 als JSONB-Spalte ohne Standardwert an.</translation>
    </message>
    <message>
        <source>Atomo also makes columns of the members inside %1. Mortise makes one JSONB column.</source>
        <translation>Atomo legt auch für die Member in %1 Spalten an. Mortise legt eine einzige JSONB-Spalte an.</translation>
    </message>
    <message>
        <source>Atomo makes the key a TEXT column, whatever its type.</source>
        <translation>Atomo legt den Schlüssel unabhängig vom Typ als TEXT-Spalte an.</translation>
    </message>
    <message>
        <source>%1() needs a string.</source>
        <translation>%1() braucht einen String.</translation>
    </message>
    <message>
        <source>The values of this select() are not a list of strings, so they make no check.</source>
        <translation>Die Werte dieses select() sind keine Liste von Strings und ergeben daher keinen Check.</translation>
    </message>
    <message>
        <source>The modifier .%1() has no effect on the database.</source>
        <translation>Der Modifikator .%1() hat keine Wirkung auf die Datenbank.</translation>
    </message>
    <message>
        <source>.%1() makes a check only with a whole number.</source>
        <translation>.%1() ergibt nur mit einer ganzen Zahl einen Check.</translation>
    </message>
    <message>
        <source>Atomo gives the key a random default, and ignores this one.</source>
        <translation>Atomo gibt dem Schlüssel einen zufälligen Standardwert und ignoriert diesen.</translation>
    </message>
    <message>
        <source>This default is not a literal of the field&apos;s type, so the column cannot have it. For SQL, use .defaultSql().</source>
        <translation>Dieser Standardwert ist kein Literal des Feldtyps, daher kann die Spalte ihn nicht erhalten. Verwenden Sie für SQL .defaultSql().</translation>
    </message>
    <message>
        <source>%1 gets no column, because it does not begin with one of: %2.</source>
        <translation>%1 erhält keine Spalte, denn am Anfang muss eines hiervon stehen: %2.</translation>
    </message>
    <message>
        <source>model() needs an object with &quot;fields&quot; as its second argument.</source>
        <translation>model() braucht als zweites Argument ein Objekt mit &quot;fields&quot;.</translation>
    </message>
    <message>
        <source>Only an object constant of this file can be spread here, and only once.</source>
        <translation>Ein Spread ist hier nur für eine Objektkonstante dieser Datei möglich, und nur einmal.</translation>
    </message>
    <message>
        <source>Atomo rejects the chained form model(…).field(…). Write model(&apos;table&apos;, { fields: { … } }) to use this file with Atomo.</source>
        <translation>Atomo lehnt die verkettete Form model(…).field(…) ab. Schreiben Sie model(&apos;table&apos;, { fields: { … } }), um diese Datei mit Atomo zu verwenden.</translation>
    </message>
    <message>
        <source>%1 has two keys: in Atomo, both .id() and the name id make one.</source>
        <translation>%1 hat zwei Schlüssel: In Atomo ergeben sowohl .id() als auch der Name id einen.</translation>
    </message>
    <message>
        <source>constraints must be a list of unique(), index() and check().</source>
        <translation>constraints muss eine Liste aus unique(), index() und check() sein.</translation>
    </message>
    <message>
        <source>An index takes only .where().</source>
        <translation>Ein Index akzeptiert nur .where().</translation>
    </message>
    <message>
        <source>The list of %1 is empty.</source>
        <translation>Die Liste von %1 ist leer.</translation>
    </message>
    <message>
        <source>Atomo reads SQL correctly only from a quoted string with no backslash. Mortise applies it as it is meant.</source>
        <translation>Atomo liest SQL nur aus einem String in Anführungszeichen ohne Backslash richtig. Mortise wendet es an, wie es gemeint ist.</translation>
    </message>
    <message>
        <source>A file cannot use both defineModel and model(). Keep to one of them.</source>
        <translation>Eine Datei kann nicht zugleich defineModel und model() verwenden. Bleiben Sie bei einem von beiden.</translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation>%1 ist doppelt deklariert.</translation>
    </message>
    <message>
        <source>%1 is not exported, so Atomo makes no table of it.</source>
        <translation>%1 ist nicht exportiert, daher legt Atomo dafür keine Tabelle an.</translation>
    </message>
    <message>
        <source>The default %1 is not one of the field&apos;s values: %2.</source>
        <translation>Der Standardwert %1 gehört nicht zu den Werten des Felds: %2.</translation>
    </message>
    <message>
        <source>%1 can have only one of a default, @noDefault, numbering and @generated.</source>
        <translation>%1 kann nur eines haben: Standardwert, @noDefault, Nummerierung oder @generated.</translation>
    </message>
    <message>
        <source>A column cannot have this name. Give it another with @column.</source>
        <translation>Eine Spalte kann nicht so heißen. Geben Sie ihr mit @column einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 has a duplicate field %2.</source>
        <translation>%1 hat das Feld %2 doppelt.</translation>
    </message>
    <message>
        <source>The fields %1 and %2 give the duplicate column %3. Rename one, or give it a @column.</source>
        <translation>Die Felder %1 und %2 ergeben dieselbe Spalte %3. Benennen Sie eines um oder geben Sie ihm ein @column.</translation>
    </message>
    <message>
        <source>Only a number field can be numbered by the database, and %1 is not one.</source>
        <translation>Die Datenbank kann nur ein Zahlenfeld nummerieren, und %1 ist keines.</translation>
    </message>
    <message>
        <source>%1 is generated, so it cannot have a @backfill.</source>
        <translation>%1 ist generiert und kann daher kein @backfill haben.</translation>
    </message>
    <message>
        <source>There is no annotation %1.</source>
        <translation>Es gibt keine Annotation %1.</translation>
    </message>
    <message>
        <source>There is no annotation %1, so it has no effect.</source>
        <translation>Es gibt keine Annotation %1, daher bleibt sie ohne Wirkung.</translation>
    </message>
    <message>
        <source>An annotation inside an inline object type has no effect: the whole object is one JSON column.</source>
        <translation>Eine Annotation in einem Inline-Objekttyp hat keine Wirkung: Das ganze Objekt ist eine JSON-Spalte.</translation>
    </message>
    <message>
        <source>%1 belongs to no field. Put it after a field, or on the line above one.</source>
        <translation>%1 gehört zu keinem Feld. Setzen Sie es hinter ein Feld oder in die Zeile darüber.</translation>
    </message>
    <message>
        <source>%1 belongs to no model, so it has no effect. Put it inside the model&apos;s braces.</source>
        <translation>%1 gehört zu keinem Modell und bleibt ohne Wirkung. Setzen Sie es in die geschweiften Klammern des Modells.</translation>
    </message>
    <message>
        <source>Begin the block as in &quot;@atomo constraints Model&quot;.</source>
        <translation>Beginnen Sie den Block wie in &quot;@atomo constraints Model&quot;.</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>Es gibt kein Modell %1.</translation>
    </message>
    <message>
        <source>A constraints block has no key &quot;%1&quot;.</source>
        <translation>Ein constraints-Block hat keinen Schlüssel &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1:&quot; needs a value after it.</source>
        <translation>Nach &quot;%1:&quot; muss ein Wert folgen.</translation>
    </message>
    <message>
        <source>Write a default as in &quot;default: field = sql&quot;.</source>
        <translation>Schreiben Sie einen Standardwert wie in &quot;default: field = sql&quot;.</translation>
    </message>
    <message>
        <source>The field %1 has a default already.</source>
        <translation>Das Feld %1 hat bereits einen Standardwert.</translation>
    </message>
    <message>
        <source>%1 has no field %2.</source>
        <translation>%1 hat kein Feld %2.</translation>
    </message>
    <message>
        <source>declared, but Atomo does not create it</source>
        <translation>deklariert, wird aber von Atomo nicht angelegt</translation>
    </message>
    <message>
        <source>Atomo ignores %1 here; Mortise applies it.</source>
        <translation>Atomo ignoriert %1 hier; Mortise wendet es an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of an index method.</source>
        <translation>„%1“ ist nicht der Name einer Indexmethode.</translation>
    </message>
    <message>
        <source>A unique constraint takes only fields: no expression, method or WHERE. Leave out &quot;constraint&quot; and &quot;deferrable&quot; to get a unique index.</source>
        <translation>Ein Unique-Constraint akzeptiert nur Felder: keinen Ausdruck, keine Methode, kein WHERE. Lassen Sie &quot;constraint&quot; und &quot;deferrable&quot; weg, um einen eindeutigen Index zu erhalten.</translation>
    </message>
    <message>
        <source>Write a storage parameter as in fillfactor=70.</source>
        <translation>Schreiben Sie einen Speicherparameter wie in fillfactor=70.</translation>
    </message>
    <message>
        <source>Name one target: Model, Model.field, or &quot;table: name&quot; for a table that the file does not declare.</source>
        <translation>Geben Sie ein Ziel an: Model, Model.field oder &quot;table: name&quot; für eine Tabelle, die die Datei nicht deklariert.</translation>
    </message>
    <message>
        <source>An enum is stored as text, so this member is stored as &apos;%1&apos;, not as its value.</source>
        <translation>Ein Enum wird als Text gespeichert, dieses Member also als &apos;%1&apos; und nicht als sein Wert.</translation>
    </message>
    <message>
        <source>The field %1 has no type, so it is stored as JSON.</source>
        <translation>Das Feld %1 hat keinen Typ und wird daher als JSON gespeichert.</translation>
    </message>
    <message>
        <source>This type cannot be told, so the field is stored as JSON. Give it a @type.</source>
        <translation>Dieser Typ ist nicht bestimmbar, daher wird das Feld als JSON gespeichert. Geben Sie ihm ein @type.</translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation>Es gibt keinen Typ %1.</translation>
    </message>
    <message>
        <source>The type %1 is not declared in these files, so the field is stored as JSON. Give it a @type to choose the column&apos;s type.</source>
        <translation>Der Typ %1 ist in diesen Dateien nicht deklariert, daher wird das Feld als JSON gespeichert. Wählen Sie den Spaltentyp mit @type.</translation>
    </message>
    <message>
        <source>The foreign key&apos;s columns (%1) do not pair with those it refers to (%2).</source>
        <translation>Die Spalten des Fremdschlüssels (%1) passen nicht zu den referenzierten (%2).</translation>
    </message>
    <message>
        <source>%1 is not a table, so %2 cannot refer to it.</source>
        <translation>%1 ist keine Tabelle, daher kann %2 nicht darauf verweisen.</translation>
    </message>
    <message>
        <source>%1 has no primary key to refer to. Name a unique field, as in %1.field.</source>
        <translation>%1 hat keinen Primärschlüssel, auf den sich verweisen ließe. Geben Sie ein eindeutiges Feld an, wie in %1.field.</translation>
    </message>
    <message>
        <source>A foreign key must refer to unique columns, and %1 declares no unique index on (%2).</source>
        <translation>Ein Fremdschlüssel muss auf eindeutige Spalten verweisen, und %1 deklariert keinen eindeutigen Index auf (%2).</translation>
    </message>
    <message>
        <source>onDelete: setNull fails on every delete, because %1 is required.</source>
        <translation>onDelete: setNull schlägt bei jedem Löschen fehl, weil %1 ein Pflichtfeld ist.</translation>
    </message>
    <message>
        <source>%1 is text, but refers to a uuid. Give it @type(uuid).</source>
        <translation>%1 ist Text, verweist aber auf eine uuid. Geben Sie dem Feld @type(uuid).</translation>
    </message>
    <message>
        <source>%1 has another type than %2.%3, which it refers to.</source>
        <translation>%1 hat einen anderen Typ als die referenzierte Spalte %2.%3.</translation>
    </message>
    <message>
        <source>This is not exactly one SQL type: %1</source>
        <translation>Dies ist nicht genau ein SQL-Typ: %1</translation>
    </message>
    <message>
        <source>This is not an operator class, an order or a collation: %1</source>
        <translation>Dies ist keine Operatorklasse, Sortierrichtung oder Collation: %1</translation>
    </message>
    <message>
        <source>This is not a partition key: %1</source>
        <translation>Dies ist kein Partitionsschlüssel: %1</translation>
    </message>
    <message>
        <source>This is not exactly one SQL expression: %1</source>
        <translation>Dies ist nicht genau ein SQL-Ausdruck: %1</translation>
    </message>
    <message>
        <source>it is empty, or holds a zero character.</source>
        <translation>die Angabe ist leer oder enthält ein Nullzeichen.</translation>
    </message>
    <message>
        <source>A default cannot use the column %1. Put text in single quotes, or use @backfill to fill existing rows from a column.</source>
        <translation>Ein Standardwert kann die Spalte %1 nicht verwenden. Setzen Sie Text in einfache Anführungszeichen oder füllen Sie vorhandene Zeilen mit @backfill aus einer Spalte.</translation>
    </message>
    <message>
        <source>The table %1 declares no column %2.</source>
        <translation>Die Tabelle %1 deklariert keine Spalte %2.</translation>
    </message>
    <message>
        <source>SQL names columns, not fields, and the table %1 has no column %2.</source>
        <translation>SQL nennt Spalten, keine Felder, und die Tabelle %1 hat keine Spalte %2.</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>In %1 ändern</translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation>%1 einfügen</translation>
    </message>
    <message>
        <source>There is no TypeScript file for the import &quot;%1&quot;. Check its path.</source>
        <translation>Für den Import &quot;%1&quot; gibt es keine TypeScript-Datei. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>The name %1 is used twice. Choose another.</source>
        <translation>Der Name %1 wird doppelt verwendet. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Atomo skips this, because the name %1 is taken. Mortise names it %2.</source>
        <translation>Atomo überspringt dies, weil der Name %1 vergeben ist. Mortise nennt es %2.</translation>
    </message>
    <message>
        <source>Interfaces inside a TypeScript namespace make no tables. Move them to the top level.</source>
        <translation>Interfaces in einem TypeScript-Namespace ergeben keine Tabellen. Verschieben Sie sie auf die oberste Ebene.</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Meinten Sie %1?</translation>
    </message>
    <message>
        <source>The models %1 and %2 give the duplicate table %3. Give one of them another name.</source>
        <translation>Die Modelle %1 und %2 ergeben dieselbe Tabelle %3. Geben Sie einem davon einen anderen Namen.</translation>
    </message>
    <message>
        <source>A table cannot be named %1. Names that begin with _mortise_ are reserved.</source>
        <translation>Eine Tabelle kann nicht %1 heißen. Namen, die mit _mortise_ beginnen, sind reserviert.</translation>
    </message>
    <message>
        <source>Atomo has its own table %1. Where that was made first, it mixes with this model.</source>
        <translation>Atomo hat eine eigene Tabelle %1. Wo diese zuerst angelegt wurde, vermischt sie sich mit diesem Modell.</translation>
    </message>
    <message>
        <source>A table or another enum is named %1 already. Give this one another name with @@enum.</source>
        <translation>Eine Tabelle oder ein anderes Enum heißt bereits %1. Geben Sie diesem mit @@enum einen anderen Namen.</translation>
    </message>
    <message>
        <source>Atomo rejects a spread or a shorthand here. Write out &quot;key: value&quot;.</source>
        <translation>Atomo lehnt hier Spread und Kurzschreibweise ab. Schreiben Sie &quot;key: value&quot; aus.</translation>
    </message>
    <message>
        <source>The key %1 is given twice.</source>
        <translation>Der Schlüssel %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>This must be a string that is not empty.</source>
        <translation>Dies muss ein nicht leerer String sein.</translation>
    </message>
    <message>
        <source>Atomo ignores primaryKey: the key is the field id, if there is one.</source>
        <translation>Atomo ignoriert primaryKey: Der Schlüssel ist das Feld id, sofern vorhanden.</translation>
    </message>
    <message>
        <source>Only &quot;key: value&quot; is read here, so this has no effect on the database.</source>
        <translation>Hier wird nur &quot;key: value&quot; gelesen, daher hat dies keine Wirkung auf die Datenbank.</translation>
    </message>
    <message>
        <source>%1 has no column for %2, so these rules make no check.</source>
        <translation>%1 hat keine Spalte für %2, daher ergeben diese Regeln keinen Check.</translation>
    </message>
    <message>
        <source>Atomo makes nothing in the database of the rule &quot;%1&quot;.</source>
        <translation>Atomo legt für die Regel &quot;%1&quot; nichts in der Datenbank an.</translation>
    </message>
    <message>
        <source>A belongsTo relationship needs a model.</source>
        <translation>Eine belongsTo-Beziehung braucht ein Modell.</translation>
    </message>
    <message>
        <source>Atomo lets builtins extend only the table users.</source>
        <translation>In Atomo kann builtins nur die Tabelle users erweitern.</translation>
    </message>
    <message>
        <source>This must be one @@unique, @@index or @@check.</source>
        <translation>Dies muss genau ein @@unique, @@index oder @@check sein.</translation>
    </message>
    <message>
        <source>Atomo does not start with a NOT NULL column in builtins.</source>
        <translation>Mit einer NOT NULL-Spalte in builtins startet Atomo nicht.</translation>
    </message>
    <message>
        <source>This type refers to itself, or is nested deeper than the limit of %1 levels.</source>
        <translation>Dieser Typ verweist auf sich selbst oder ist tiefer als die erlaubten %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The members of %1 cannot be told. Declare it as an interface, in this file or in one that it imports by a relative path.</source>
        <translation>Die Member von %1 sind nicht bestimmbar. Deklarieren Sie den Typ als Interface, in dieser Datei oder in einer, die sie über einen relativen Pfad importiert.</translation>
    </message>
    <message>
        <source>These keys cannot be told. List them as string literals.</source>
        <translation>Diese Schlüssel sind nicht bestimmbar. Führen Sie sie als String-Literale auf.</translation>
    </message>
    <message>
        <source>%1 states its primary key twice. Keep one of @id, @@id and @@noKey.</source>
        <translation>%1 gibt den Primärschlüssel doppelt an. Behalten Sie nur eines von @id, @@id und @@noKey.</translation>
    </message>
    <message>
        <source>The key lists %1 twice.</source>
        <translation>Der Schlüssel führt %1 doppelt auf.</translation>
    </message>
    <message>
        <source>A table with @@withoutRowId needs a primary key.</source>
        <translation>Eine Tabelle mit @@withoutRowId braucht einen Primärschlüssel.</translation>
    </message>
    <message>
        <source>A comma is missing before %1.</source>
        <translation>Vor %1 fehlt ein Komma.</translation>
    </message>
    <message>
        <source>The rule %1 does not suit the type of %2, so it makes no check. Atomo does not start with it.</source>
        <translation>Die Regel %1 passt nicht zum Typ von %2 und ergibt daher keinen Check. Atomo startet damit nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be used here, because Atomo makes no column of it.</source>
        <translation>%1 ist hier nicht verwendbar, weil Atomo dafür keine Spalte anlegt.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MB.</source>
        <translation>Die Datei überschreitet die Höchstgröße von 16 MB.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>Die Verschachtelung ist tiefer als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>The file cannot be read as TypeScript. Check that it is the right one.</source>
        <translation>Die Datei ist nicht als TypeScript lesbar. Prüfen Sie, ob es die richtige ist.</translation>
    </message>
    <message>
        <source>Syntax error: a line break or &quot;;&quot; is missing in what begins here.</source>
        <translation>Syntaxfehler: In dem, was hier beginnt, fehlt ein Zeilenumbruch oder &quot;;&quot;.</translation>
    </message>
    <message>
        <source>Syntax error: a name or a type is missing.</source>
        <translation>Syntaxfehler: Ein Name oder Typ fehlt.</translation>
    </message>
    <message>
        <source>Syntax error at &quot;%1&quot;.</source>
        <translation>Syntaxfehler bei &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Syntax error: &quot;%1&quot; is missing.</source>
        <translation>Syntaxfehler: &quot;%1&quot; fehlt.</translation>
    </message>
    <message>
        <source>Syntax error: this &quot;{&quot; is never closed.</source>
        <translation>Syntaxfehler: Diese &quot;{&quot; wird nie geschlossen.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Imported by Mortise from %1.</source>
        <translation>Von Mortise aus %1 importiert.</translation>
    </message>
    <message>
        <source>--backfill names %1, which the schema file does not declare.</source>
        <translation>--backfill nennt %1, was die Schemadatei nicht deklariert.</translation>
    </message>
    <message>
        <source>Write table.column=SQL, with the names as the database spells them.</source>
        <translation>Schreiben Sie tabelle.spalte=SQL, mit den Namen wie in der Datenbank.</translation>
    </message>
    <message>
        <source>The backfill of %1 is not one SQL expression: %2</source>
        <translation>Der Backfill von %1 ist kein einzelner SQL-Ausdruck: %2</translation>
    </message>
    <message>
        <source>The rows that table %1 had cannot be brought back.</source>
        <translation>Die früheren Zeilen der Tabelle %1 lassen sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>The values that column %1 had cannot be brought back.</source>
        <translation>Die früheren Werte der Spalte %1 lassen sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Column %1 gets its old type by a plain cast, which does not undo @using(%2).</source>
        <translation>Spalte %1 erhält ihren alten Typ durch einen einfachen Cast, der @using(%2) nicht rückgängig macht.</translation>
    </message>
    <message>
        <source>Column %1 comes back optional, since its rows have no value.</source>
        <translation>Spalte %1 kehrt als optionale Spalte zurück, da ihre Zeilen keinen Wert haben.</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because it relies on other changes in this plan (%2). The database checks them when the step runs.</source>
        <translation>Die Zeilen konnten für %1 nicht vorab geprüft werden, weil dies von anderen Änderungen dieses Plans abhängt (%2). Die Datenbank prüft sie, wenn der Schritt läuft.</translation>
    </message>
    <message>
        <source>the database rejects the SQL for %1: %2. Correct it in the schema file.</source>
        <translation>die Datenbank lehnt das SQL für %1 ab: %2. Korrigieren Sie es in der Schemadatei.</translation>
    </message>
    <message>
        <source>This user cannot apply the plan: %1</source>
        <translation>Dieser Benutzer kann den Plan nicht anwenden: %1</translation>
    </message>
    <message>
        <source>cannot make column %1.%2 required: some rows have no value. Give them one, backfill it with @backfill(…) or --backfill, or keep it optional.</source>
        <translation>%1.%2 kann nicht zur Pflichtspalte werden: Einige Zeilen haben keinen Wert. Geben Sie ihnen einen, füllen Sie die Spalte mit @backfill(…) oder --backfill oder lassen Sie sie optional.</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 fails for some rows. Mend those rows or the expression %3.</source>
        <translation>der Backfill von %1.%2 schlägt für einige Zeilen fehl. Korrigieren Sie diese Zeilen oder den Ausdruck %3.</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives NULL or fails for some rows. Mend those rows, or give the expression %3 a fallback with COALESCE.</source>
        <translation>der Backfill von %1.%2 ergibt für einige Zeilen NULL oder schlägt fehl. Korrigieren Sie diese Zeilen oder geben Sie dem Ausdruck %3 mit COALESCE einen Ersatzwert.</translation>
    </message>
    <message>
        <source>some values of %1.%2 are not in enum %3. Change those rows, add the values to the enum, or map them with @using(…).</source>
        <translation>einige Werte von %1.%2 sind nicht im Enum %3 enthalten. Ändern Sie diese Zeilen, nehmen Sie die Werte ins Enum auf oder bilden Sie sie mit @using(…) ab.</translation>
    </message>
    <message>
        <source>cannot remove %1 from enum %2: rows of %3.%4 hold it. Change those rows, or keep the value.</source>
        <translation>%1 kann nicht aus dem Enum %2 entfernt werden: Zeilen von %3.%4 enthalten den Wert. Ändern Sie diese Zeilen oder behalten Sie den Wert.</translation>
    </message>
    <message>
        <source>cannot make %1 unique in %2 (%3): some rows share a value. Change or delete the duplicates, or limit the index with WHERE.</source>
        <translation>%1 kann in %2 (%3) nicht eindeutig werden: Einige Zeilen haben denselben Wert. Ändern oder löschen Sie die Duplikate oder schränken Sie den Index mit WHERE ein.</translation>
    </message>
    <message>
        <source>cannot make %1 the primary key of %2 (%3): some rows share a value. Change or delete the duplicates.</source>
        <translation>%1 kann nicht Primärschlüssel von %2 (%3) werden: Einige Zeilen haben denselben Wert. Ändern oder löschen Sie die Duplikate.</translation>
    </message>
    <message>
        <source>some rows of %1 break the check %2: %3. Change those rows, or the check.</source>
        <translation>einige Zeilen von %1 verletzen den Check %2: %3. Ändern Sie diese Zeilen oder den Check.</translation>
    </message>
    <message>
        <source>some rows of %1 break the foreign key %2: their %3 matches no row of %4. Change or delete those rows, or add the missing ones.</source>
        <translation>einige Zeilen von %1 verletzen den Fremdschlüssel %2: Ihr Wert in %3 passt zu keiner Zeile von %4. Ändern oder löschen Sie diese Zeilen oder ergänzen Sie die fehlenden.</translation>
    </message>
    <message>
        <source>cannot add required column %1: the table has rows, and they would have no value. Make it optional, give it a default with @default(…), or backfill it with @backfill(…) or --backfill &apos;%1=SQL&apos;.</source>
        <translation>die Pflichtspalte %1 kann nicht hinzugefügt werden: Die Tabelle hat Zeilen, die dann keinen Wert hätten. Machen Sie die Spalte optional, geben Sie ihr mit @default(…) einen Standardwert oder füllen Sie sie mit @backfill(…) oder --backfill &apos;%1=SQL&apos;.</translation>
    </message>
    <message>
        <source>cannot drop %1: the foreign key %2 refers to it. Declare %1, or remove that key too.</source>
        <translation>%1 kann nicht gelöscht werden: Der Fremdschlüssel %2 verweist darauf. Deklarieren Sie %1 oder entfernen Sie auch diesen Schlüssel.</translation>
    </message>
    <message>
        <source>The undeclared column %1 is required and has no default, so inserts that leave it out will fail. Declare it, rename it with @was, or drop it with --prune.</source>
        <translation>Die nicht deklarierte Spalte %1 ist eine Pflichtspalte ohne Standardwert, daher schlagen Inserts ohne sie fehl. Deklarieren Sie sie, benennen Sie sie mit @was um oder löschen Sie sie mit --prune.</translation>
    </message>
    <message>
        <source>Once the backfill of %1 ends, inserts that leave the column out will fail. To keep filling them until your code sets it, pass --keep-fill-trigger.</source>
        <translation>Nach dem Backfill von %1 schlagen Inserts ohne diese Spalte fehl. Geben Sie --keep-fill-trigger an, um sie weiter zu füllen, bis Ihr Code sie setzt.</translation>
    </message>
    <message>
        <source>The backfill of %1 will fire these triggers for every row: %2. To suppress them for the backfill alone, pass --suppress-triggers.</source>
        <translation>Der Backfill von %1 löst für jede Zeile diese Trigger aus: %2. Geben Sie --suppress-triggers an, um sie nur für den Backfill zu unterdrücken.</translation>
    </message>
    <message>
        <source>The backfill of %1 is still open, and its trigger fills new rows. End it with &apos;mortise backfill finish&apos;, or undo it with &apos;mortise backfill abort&apos;.</source>
        <translation>Der Backfill von %1 ist noch offen, und sein Trigger füllt neue Zeilen. Schließen Sie ihn mit &apos;mortise backfill finish&apos; ab oder verwerfen Sie ihn mit &apos;mortise backfill abort&apos;.</translation>
    </message>
    <message>
        <source>the backfill expression of %1 has changed: it began with %2 and is now %3. Go back to the first, undo it with &apos;mortise backfill abort&apos;, or pass --force to fill the remaining rows with the new one.</source>
        <translation>der Backfill-Ausdruck von %1 hat sich geändert: Er lautete anfangs %2 und jetzt %3. Kehren Sie zum ersten zurück, verwerfen Sie den Backfill mit &apos;mortise backfill abort&apos; oder geben Sie --force an, um die restlichen Zeilen mit dem neuen zu füllen.</translation>
    </message>
    <message>
        <source>cannot change %1 while the backfill of %2 is open. Run &apos;mortise backfill finish&apos; or &apos;mortise backfill abort&apos; first.</source>
        <translation>%1 kann nicht geändert werden, solange der Backfill von %2 offen ist. Führen Sie zuerst &apos;mortise backfill finish&apos; oder &apos;mortise backfill abort&apos; aus.</translation>
    </message>
    <message>
        <source>Mortise plan for %1, format %2</source>
        <translation>Mortise-Plan für %1, Format %2</translation>
    </message>
    <message>
        <source>Target: %1</source>
        <translation>Ziel: %1</translation>
    </message>
    <message>
        <source>Starting schema: %1</source>
        <translation>Ausgangsschema: %1</translation>
    </message>
    <message>
        <source>Steps reviewed: %1 of %2</source>
        <translation>Gesichtete Schritte: %1 von %2</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>This plan is blocked, so this file holds no statement.</source>
        <translation>Dieser Plan ist blockiert, daher enthält diese Datei keine Anweisung.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Lock: %1, which blocks reads and writes</source>
        <translation>Sperre: %1, blockiert Lesen und Schreiben</translation>
    </message>
    <message>
        <source>Lock: %1, which blocks writes</source>
        <translation>Sperre: %1, blockiert Schreiben</translation>
    </message>
    <message>
        <source>Lock: %1, which lets reads and writes go on</source>
        <translation>Sperre: %1, lässt Lesen und Schreiben zu</translation>
    </message>
    <message>
        <source>Hazards: %1</source>
        <translation>Risiken: %1</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Gesichtet</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>Es gibt nichts zu ändern.</translation>
    </message>
    <message>
        <source>about %1 row</source>
        <translation>etwa %1 Zeile</translation>
    </message>
    <message>
        <source>about %1 rows</source>
        <translation>etwa %1 Zeilen</translation>
    </message>
    <message>
        <source>Updates %1 in short batches; reads and writes continue.</source>
        <translation>Aktualisiert %1 in kurzen Batches; Lesen und Schreiben laufen weiter.</translation>
    </message>
    <message>
        <source>Blocks reads and writes while it rewrites %1.</source>
        <translation>Schreibt %1 neu und blockiert solange Lesen und Schreiben.</translation>
    </message>
    <message>
        <source>Blocks reads and writes while it scans %1.</source>
        <translation>Scannt %1 und blockiert solange Lesen und Schreiben.</translation>
    </message>
    <message>
        <source>Blocks reads and writes of %1 for a moment.</source>
        <translation>Blockiert kurz das Lesen und Schreiben von %1.</translation>
    </message>
    <message>
        <source>Blocks writes while it rewrites %1.</source>
        <translation>Schreibt %1 neu und blockiert solange Schreibzugriffe.</translation>
    </message>
    <message>
        <source>Blocks writes while it scans %1.</source>
        <translation>Scannt %1 und blockiert solange Schreibzugriffe.</translation>
    </message>
    <message>
        <source>Blocks writes to %1 for a moment.</source>
        <translation>Blockiert kurz Schreibzugriffe auf %1.</translation>
    </message>
    <message>
        <source>Scans %1; reads and writes continue.</source>
        <translation>Scannt %1; Lesen und Schreiben laufen weiter.</translation>
    </message>
    <message>
        <source>Reads and writes of %1 continue.</source>
        <translation>Lesen und Schreiben von %1 laufen weiter.</translation>
    </message>
    <message>
        <source>scans table</source>
        <translation>scannt Tabelle</translation>
    </message>
    <message>
        <source>rewrites table</source>
        <translation>schreibt Tabelle neu</translation>
    </message>
    <message>
        <source>updates rows</source>
        <translation>ändert Zeilen</translation>
    </message>
    <message>
        <source>checks rows</source>
        <translation>prüft Zeilen</translation>
    </message>
    <message>
        <source>fires triggers</source>
        <translation>löst Trigger aus</translation>
    </message>
    <message>
        <source>breaks old code</source>
        <translation>bricht alten Code</translation>
    </message>
    <message>
        <source>destroys data</source>
        <translation>vernichtet Daten</translation>
    </message>
    <message>
        <source>Locks no table that is in use.</source>
        <translation>Sperrt keine Tabelle, die in Gebrauch ist.</translation>
    </message>
    <message>
        <source>Blocks other writers until its transaction ends.</source>
        <translation>Blockiert andere Schreibzugriffe bis zum Ende der Transaktion.</translation>
    </message>
    <message>
        <source>There is too little disk space for a copy: it needs about %1, and %2 has %3 free.</source>
        <translation>Der Speicherplatz reicht nicht für eine Kopie: Sie braucht etwa %1, und in %2 sind %3 frei.</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk, or leave the rows out with --schema-only.</source>
        <translation>Setzen Sie TMPDIR auf einen Ordner auf einem größeren Datenträger oder lassen Sie die Zeilen mit --schema-only weg.</translation>
    </message>
    <message>
        <source>%1 (from %2)</source>
        <translation>%1 (aus %2)</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>The local socket</source>
        <translation>Der lokale Socket</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>The user&apos;s name</source>
        <translation>Der Benutzername</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Your login name</source>
        <translation>Ihr Anmeldename</translation>
    </message>
    <message>
        <source>TLS mode</source>
        <translation>TLS-Modus</translation>
    </message>
    <message>
        <source>Root certificate</source>
        <translation>Stammzertifikat</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Client-Zertifikat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Client-Schlüssel</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>A name in pg_service.conf</source>
        <translation>Ein Name in pg_service.conf</translation>
    </message>
    <message>
        <source>This is not a valid PostgreSQL address.</source>
        <translation>Dies ist keine gültige PostgreSQL-Adresse.</translation>
    </message>
    <message>
        <source>Write it as postgresql://user@host:5432/database, or fill in the fields.</source>
        <translation>Schreiben Sie sie als postgresql://user@host:5432/database oder füllen Sie die Felder aus.</translation>
    </message>
    <message>
        <source>There is no PostgreSQL server in %1.</source>
        <translation>In %1 gibt es keinen PostgreSQL-Server.</translation>
    </message>
    <message>
        <source>Name the folder that holds initdb and postgres.</source>
        <translation>Geben Sie den Ordner an, der initdb und postgres enthält.</translation>
    </message>
    <message>
        <source>No PostgreSQL server is installed on this computer: initdb was not found.</source>
        <translation>Auf diesem Computer ist kein PostgreSQL-Server installiert: initdb wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql&apos;, or put the server&apos;s bin folder on the PATH.</source>
        <translation>Installieren Sie das Paket &apos;postgresql&apos; oder nehmen Sie den bin-Ordner des Servers in den PATH auf.</translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not become ready in time.</source>
        <translation>Der private PostgreSQL-Server war nicht rechtzeitig bereit.</translation>
    </message>
    <message>
        <source>%1 could not make a private PostgreSQL cluster.</source>
        <translation>%1 konnte keinen privaten PostgreSQL-Cluster anlegen.</translation>
    </message>
    <message>
        <source>The PostgreSQL program %1 was not found.</source>
        <translation>Das PostgreSQL-Programm %1 wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql-client&apos;, or put the program on the PATH.</source>
        <translation>Installieren Sie das Paket &apos;postgresql-client&apos; oder nehmen Sie das Programm in den PATH auf.</translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not start.</source>
        <translation>Der private PostgreSQL-Server ist nicht gestartet.</translation>
    </message>
    <message>
        <source>it holds an SQL comment</source>
        <translation>die Angabe enthält einen SQL-Kommentar</translation>
    </message>
    <message>
        <source>it holds a semicolon</source>
        <translation>die Angabe enthält ein Semikolon</translation>
    </message>
    <message>
        <source>it holds the parameter %1</source>
        <translation>die Angabe enthält den Parameter %1</translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation>die Angabe ist eine Liste</translation>
    </message>
    <message>
        <source>it goes on after its closing parenthesis</source>
        <translation>die Angabe geht nach der schließenden Klammer weiter</translation>
    </message>
    <message>
        <source>it holds a NUL character</source>
        <translation>die Angabe enthält ein NUL-Zeichen</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>die Angabe ist leer</translation>
    </message>
    <message>
        <source>it has more than %1 operators</source>
        <translation>die Angabe hat mehr als %1 Operatoren</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Correct the SQL there.</source>
        <translation>Korrigieren Sie dort das SQL.</translation>
    </message>
    <message>
        <source>psql&apos;s backslash commands are not SQL</source>
        <translation>die Backslash-Befehle von psql sind kein SQL</translation>
    </message>
    <message>
        <source>A copy of a PostgreSQL database needs the program %1, which was not found.</source>
        <translation>Für die Kopie einer PostgreSQL-Datenbank wird das Programm %1 benötigt, das nicht gefunden wurde.</translation>
    </message>
    <message>
        <source>A copy of this database needs %1 of PostgreSQL %2 or newer, but the newest here is %3.</source>
        <translation>Für eine Kopie dieser Datenbank wird %1 aus PostgreSQL %2 oder neuer benötigt; die neueste Version hier ist aber %3.</translation>
    </message>
    <message>
        <source>Install the package &apos;%1-%2&apos;, or put its bin folder on the PATH.</source>
        <translation>Installieren Sie das Paket &apos;%1-%2&apos; oder nehmen Sie seinen bin-Ordner in den PATH auf.</translation>
    </message>
    <message>
        <source>This computer lacks the database&apos;s locale, so text sorts differently in the copy.</source>
        <translation>Auf diesem Computer fehlt die Locale der Datenbank, daher wird Text in der Kopie anders sortiert.</translation>
    </message>
    <message>
        <source>The database could not be copied.</source>
        <translation>Die Datenbank konnte nicht kopiert werden.</translation>
    </message>
    <message>
        <source>The role must be able to read every table, this computer&apos;s server needs the database&apos;s extensions, and TMPDIR needs room. --schema-only leaves the rows out.</source>
        <translation>Die Rolle muss jede Tabelle lesen dürfen, der Server dieses Computers braucht die Erweiterungen der Datenbank, und in TMPDIR muss Platz sein. --schema-only lässt die Zeilen weg.</translation>
    </message>
    <message>
        <source>There is no pg_restore beside %1.</source>
        <translation>Neben %1 liegt kein pg_restore.</translation>
    </message>
    <message>
        <source>The copy runs on PostgreSQL %1, and the original on %2.</source>
        <translation>Die Kopie läuft auf PostgreSQL %1, das Original auf %2.</translation>
    </message>
    <message>
        <source>Cannot set up a private PostgreSQL server: %1.</source>
        <translation>Ein privater PostgreSQL-Server kann nicht eingerichtet werden: %1.</translation>
    </message>
    <message>
        <source>PostgreSQL does not run as root, and there is no user &apos;postgres&apos; or &apos;nobody&apos;.</source>
        <translation>PostgreSQL läuft nicht als root, und es gibt keinen Benutzer &apos;postgres&apos; oder &apos;nobody&apos;.</translation>
    </message>
    <message>
        <source>Run Mortise as an ordinary user.</source>
        <translation>Führen Sie Mortise als normaler Benutzer aus.</translation>
    </message>
    <message>
        <source>Cannot make a folder in %1: %2.</source>
        <translation>In %1 kann kein Ordner angelegt werden: %2.</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder that you can write to.</source>
        <translation>Setzen Sie TMPDIR auf einen Ordner, in den Sie schreiben dürfen.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>The path of the database&apos;s file</source>
        <translation>Der Pfad der Datenbankdatei</translation>
    </message>
    <message>
        <source>There is no dialect named &apos;%1&apos;.</source>
        <translation>Es gibt keinen Dialekt namens &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Choose postgres or sqlite.</source>
        <translation>Wählen Sie postgres oder sqlite.</translation>
    </message>
    <message>
        <source>The database address is not one that Mortise knows.</source>
        <translation>Mortise kennt diese Form der Datenbankadresse nicht.</translation>
    </message>
    <message>
        <source>Write postgres://user@host/database, libpq&apos;s &apos;host=… dbname=…&apos;, or sqlite:PATH.</source>
        <translation>Schreiben Sie postgres://user@host/database, &apos;host=… dbname=…&apos; wie bei libpq oder sqlite:PATH.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be %3.</source>
        <translation>%1: &quot;%2&quot; muss %3 sein.</translation>
    </message>
    <message>
        <source>a string</source>
        <translation>ein String</translation>
    </message>
    <message>
        <source>a string that is not empty</source>
        <translation>ein nicht leerer String</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a list of strings</source>
        <translation>eine Liste von Strings</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>spelt &quot;%1&quot;</source>
        <translation>als &quot;%1&quot; geschrieben</translation>
    </message>
    <message>
        <source>%1: This is not valid JSON: %2.</source>
        <translation>%1: Dies ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>JSON allows no comments, and no comma before a closing bracket.</source>
        <translation>JSON erlaubt keine Kommentare und kein Komma vor einer schließenden Klammer.</translation>
    </message>
    <message>
        <source>%1 must hold one JSON object.</source>
        <translation>%1 muss genau ein JSON-Objekt enthalten.</translation>
    </message>
    <message>
        <source>%1: &quot;format&quot; must be the number %2.</source>
        <translation>%1: &quot;format&quot; muss die Zahl %2 sein.</translation>
    </message>
    <message>
        <source>%1 has format %2, and this release of Mortise reads format %3.</source>
        <translation>%1 hat das Format %2, diese Mortise-Version liest aber das Format %3.</translation>
    </message>
    <message>
        <source>Install a newer Mortise.</source>
        <translation>Installieren Sie eine neuere Mortise-Version.</translation>
    </message>
    <message>
        <source>There is no environment named &apos;%1&apos;.</source>
        <translation>Es gibt keine Umgebung namens &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Add it under &quot;environments&quot; in %1.</source>
        <translation>Fügen Sie sie in %1 unter &quot;environments&quot; hinzu.</translation>
    </message>
    <message>
        <source>%1 has these: %2.</source>
        <translation>%1 enthält diese: %2.</translation>
    </message>
    <message>
        <source>The environment &apos;%1&apos; needs the variable %2, which is not set.</source>
        <translation>Die Umgebung &apos;%1&apos; braucht die Variable %2, die nicht gesetzt ist.</translation>
    </message>
    <message>
        <source>Set it, or choose another database.</source>
        <translation>Setzen Sie sie oder wählen Sie eine andere Datenbank.</translation>
    </message>
    <message>
        <source>&quot;plain&quot; or &quot;atomo&quot;</source>
        <translation>&quot;plain&quot; oder &quot;atomo&quot;</translation>
    </message>
    <message>
        <source>a PostgreSQL URL or sqlite:PATH</source>
        <translation>eine PostgreSQL-URL oder sqlite:PATH</translation>
    </message>
    <message>
        <source>the name of one of the environments</source>
        <translation>der Name einer der Umgebungen</translation>
    </message>
    <message>
        <source>Each environment needs a name of its own and a database.</source>
        <translation>Jede Umgebung braucht einen eigenen Namen und eine Datenbank.</translation>
    </message>
    <message>
        <source>The plan has %1 blockers. The first: %2</source>
        <translation>Der Plan hat %1 Blocker. Der erste: %2</translation>
    </message>
    <message>
        <source>The database has changed since this plan was made.</source>
        <translation>Die Datenbank hat sich geändert, seit dieser Plan erstellt wurde.</translation>
    </message>
    <message>
        <source>Review the new plan, then apply it.</source>
        <translation>Sichten Sie den neuen Plan und wenden Sie ihn dann an.</translation>
    </message>
    <message>
        <source>This database is open read-only.</source>
        <translation>Diese Datenbank ist schreibgeschützt geöffnet.</translation>
    </message>
    <message>
        <source>Choose an environment that may be written to.</source>
        <translation>Wählen Sie eine Umgebung, in die geschrieben werden darf.</translation>
    </message>
    <message>
        <source>This plan drops objects or destroys data.</source>
        <translation>Dieser Plan löscht Objekte oder vernichtet Daten.</translation>
    </message>
    <message>
        <source>Review it, then pass --confirm-destroy.</source>
        <translation>Sichten Sie ihn und geben Sie dann --confirm-destroy an.</translation>
    </message>
    <message>
        <source>Every step ran, but the database still differs from the schema file.</source>
        <translation>Alle Schritte wurden ausgeführt, aber die Datenbank weicht noch von der Schemadatei ab.</translation>
    </message>
    <message>
        <source>Plan again to see what is left.</source>
        <translation>Planen Sie erneut, um zu sehen, was übrig ist.</translation>
    </message>
    <message>
        <source>Every step ran, but the result could not be checked: %1</source>
        <translation>Alle Schritte wurden ausgeführt, aber das Ergebnis konnte nicht geprüft werden: %1</translation>
    </message>
    <message>
        <source>Plan again to check it.</source>
        <translation>Planen Sie erneut, um es zu prüfen.</translation>
    </message>
    <message>
        <source>%1 has no tables to import.</source>
        <translation>%1 hat keine Tabellen zum Importieren.</translation>
    </message>
    <message>
        <source>Check that this is the database you mean.</source>
        <translation>Prüfen Sie, ob dies die gemeinte Datenbank ist.</translation>
    </message>
    <message>
        <source>That is not one SQL expression: %1</source>
        <translation>Das ist kein einzelner SQL-Ausdruck: %1</translation>
    </message>
    <message>
        <source>The plan has no column %1.%2 to fill.</source>
        <translation>Der Plan hat keine zu füllende Spalte %1.%2.</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>zurückgerollt</translation>
    </message>
    <message>
        <source>not run</source>
        <translation>nicht ausgeführt</translation>
    </message>
    <message>
        <source>The plan ran on the copy, and the result matches the schema file.</source>
        <translation>Der Plan lief auf der Kopie, und das Ergebnis entspricht der Schemadatei.</translation>
    </message>
    <message>
        <source>The plan ran on the copy, but the result does not match the schema file.</source>
        <translation>Der Plan lief auf der Kopie, aber das Ergebnis entspricht nicht der Schemadatei.</translation>
    </message>
    <message>
        <source>The plan would be refused before it changed anything.</source>
        <translation>Der Plan würde abgelehnt, bevor er etwas ändert.</translation>
    </message>
    <message>
        <source>The rehearsal was cancelled.</source>
        <translation>Der Probelauf wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The plan failed on the copy.</source>
        <translation>Der Plan ist auf der Kopie fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Making a private copy of the database…</source>
        <translation>Private Kopie der Datenbank wird erstellt…</translation>
    </message>
    <message>
        <source>The copy has no rows, so the times and the checks say nothing about your data.</source>
        <translation>Die Kopie hat keine Zeilen, daher sagen Zeiten und Prüfungen nichts über Ihre Daten aus.</translation>
    </message>
    <message>
        <source>another process</source>
        <translation>ein anderer Prozess</translation>
    </message>
    <message>
        <source>Another migration holds the lock: %1</source>
        <translation>Eine andere Migration hält die Sperre: %1</translation>
    </message>
    <message>
        <source>Wait for it to end, allow more time with --lock-timeout, or end it with &apos;mortise lock release --force&apos;.</source>
        <translation>Warten Sie ihr Ende ab, erlauben Sie mit --lock-timeout mehr Zeit oder beenden Sie sie mit &apos;mortise lock release --force&apos;.</translation>
    </message>
    <message>
        <source>Waiting for the migration lock, held by %1</source>
        <translation>Warten auf die Migrationssperre; Inhaber: %1</translation>
    </message>
    <message>
        <source>… and so on, up to step %1</source>
        <translation>… und so weiter bis Schritt %1</translation>
    </message>
    <message>
        <source>Applied %1 step.</source>
        <translation>%1 Schritt angewendet.</translation>
    </message>
    <message>
        <source>Applied %1 steps.</source>
        <translation>%1 Schritte angewendet.</translation>
    </message>
    <message>
        <source>Cancelled in step %1 of %2: %3</source>
        <translation>In Schritt %1 von %2 abgebrochen: %3</translation>
    </message>
    <message>
        <source>Step %1 of %2 failed: %3</source>
        <translation>Schritt %1 von %2 ist fehlgeschlagen: %3</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Applied:</source>
        <translation>Angewendet:</translation>
    </message>
    <message>
        <source>Unknown, because the connection broke as they were committing:</source>
        <translation>Unbekannt, weil die Verbindung während des Commits abriss:</translation>
    </message>
    <message>
        <source>Not applied:</source>
        <translation>Nicht angewendet:</translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation>Die bisher gefüllten Zeilen sind gespeichert.</translation>
    </message>
    <message>
        <source>Run it again to go on from there.</source>
        <translation>Führen Sie es erneut aus, um dort fortzufahren.</translation>
    </message>
    <message>
        <source>Gave up after attempt %1. End that transaction or wait for it, then run this again.</source>
        <translation>Nach Versuch %1 aufgegeben. Beenden Sie diese Transaktion oder warten Sie sie ab und versuchen Sie es dann erneut.</translation>
    </message>
    <message>
        <source>Waiting for a lock (attempt %1 of %2). %3</source>
        <translation>Warten auf eine Sperre (Versuch %1 von %2). %3</translation>
    </message>
    <message>
        <source>What the step left half-made could not be removed (%1). The next run deals with it.</source>
        <translation>Was der Schritt halb fertig hinterlassen hat, konnte nicht entfernt werden (%1). Der nächste Lauf kümmert sich darum.</translation>
    </message>
    <message>
        <source>A newer release of Mortise began a backfill in this database.</source>
        <translation>Eine neuere Mortise-Version hat in dieser Datenbank einen Backfill begonnen.</translation>
    </message>
    <message>
        <source>Finish or abort it with that release.</source>
        <translation>Schließen Sie ihn mit jener Version ab oder verwerfen Sie ihn damit.</translation>
    </message>
    <message>
        <source>The rows of %1 cannot be told apart, as its columns hide every name of the row id.</source>
        <translation>Die Zeilen von %1 sind nicht unterscheidbar, da die Spalten jeden Namen der Row-ID verdecken.</translation>
    </message>
    <message>
        <source>Give the table a primary key first.</source>
        <translation>Geben Sie der Tabelle zuerst einen Primärschlüssel.</translation>
    </message>
    <message>
        <source>inserts into the %1 would fail: %2. Correct its SQL in the schema file.</source>
        <translation>Inserts in %1 würden fehlschlagen: %2. Korrigieren Sie das zugehörige SQL in der Schemadatei.</translation>
    </message>
    <message>
        <source>the %1 would stop working: %2. Change or drop it first, or keep what it uses.</source>
        <translation>%1 würde nicht mehr funktionieren: %2. Ändern oder löschen Sie das Objekt zuerst oder behalten Sie, was es verwendet.</translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not fit that type, and would be cut, rounded or kept as they are. Change those rows, or convert them with @using(…).</source>
        <translation>%1.%2 kann nicht in %3 geändert werden: Einige Werte passen nicht in diesen Typ und würden gekürzt, gerundet oder unverändert belassen. Ändern Sie diese Zeilen oder konvertieren Sie sie mit @using(…).</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives values that do not fit its type, %3. Mend those rows or the expression %4.</source>
        <translation>der Backfill von %1.%2 ergibt Werte, die nicht in den Typ %3 passen. Korrigieren Sie diese Zeilen oder den Ausdruck %4.</translation>
    </message>
    <message>
        <source>the conversion of %1 fails: %2. Mend the rows or its @using(…).</source>
        <translation>die Konvertierung von %1 schlägt fehl: %2. Korrigieren Sie die Zeilen oder das @using(…).</translation>
    </message>
    <message>
        <source>sqlite:%1 does not name a file.</source>
        <translation>sqlite:%1 nennt keine Datei.</translation>
    </message>
    <message>
        <source>Write it as in sqlite:app.db.</source>
        <translation>Schreiben Sie es wie in sqlite:app.db.</translation>
    </message>
    <message>
        <source>There is no SQLite database at %1.</source>
        <translation>Unter %1 gibt es keine SQLite-Datenbank.</translation>
    </message>
    <message>
        <source>Check the path: its folder is missing too.</source>
        <translation>Prüfen Sie den Pfad: Auch der Ordner fehlt.</translation>
    </message>
    <message>
        <source>the file %1 is read-only. Make it writable, or run this as its owner.</source>
        <translation>die Datei %1 ist schreibgeschützt. Machen Sie sie beschreibbar oder führen Sie dies als ihr Eigentümer aus.</translation>
    </message>
    <message>
        <source>the folder %1 is read-only, and SQLite keeps its journal there. Make it writable, or run this as its owner.</source>
        <translation>der Ordner %1 ist schreibgeschützt, und SQLite führt dort sein Journal. Machen Sie ihn beschreibbar oder führen Sie dies als sein Eigentümer aus.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing.</source>
        <translation>Der SQLite-Treiber von Qt fehlt.</translation>
    </message>
    <message>
        <source>On Debian, install libqt6sql6-sqlite.</source>
        <translation>Installieren Sie unter Debian libqt6sql6-sqlite.</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver uses another SQLite library than Mortise does.</source>
        <translation>Der SQLite-Treiber von Qt verwendet eine andere SQLite-Bibliothek als Mortise.</translation>
    </message>
    <message>
        <source>Use a Qt that was built with the system&apos;s SQLite.</source>
        <translation>Verwenden Sie ein Qt, das mit dem SQLite des Systems gebaut wurde.</translation>
    </message>
    <message>
        <source>Another program has locked %1.</source>
        <translation>Ein anderes Programm hat %1 gesperrt.</translation>
    </message>
    <message>
        <source>Let it finish its transaction, or close it, and try again.</source>
        <translation>Lassen Sie es seine Transaktion beenden oder schließen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is read-only here.</source>
        <translation>%1 ist hier schreibgeschützt.</translation>
    </message>
    <message>
        <source>A change needs a writable connection, file and folder.</source>
        <translation>Für eine Änderung müssen Verbindung, Datei und Ordner beschreibbar sein.</translation>
    </message>
    <message>
        <source>There is no room left on the disk for %1.</source>
        <translation>Auf dem Datenträger ist kein Platz mehr für %1.</translation>
    </message>
    <message>
        <source>Free some space and try again. A rebuild needs room for a second copy of the table.</source>
        <translation>Geben Sie Speicherplatz frei und versuchen Sie es erneut. Ein Neuaufbau braucht Platz für eine zweite Kopie der Tabelle.</translation>
    </message>
    <message>
        <source>%1 could not be read or written.</source>
        <translation>%1 konnte nicht gelesen oder geschrieben werden.</translation>
    </message>
    <message>
        <source>Check the disk, its free space and any limit on file sizes, and try again.</source>
        <translation>Prüfen Sie den Datenträger, den freien Platz und etwaige Dateigrößenlimits und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 is corrupt.</source>
        <translation>%1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Restore a backup, or rescue it with the .recover command of the sqlite3 program.</source>
        <translation>Spielen Sie ein Backup ein oder retten Sie die Datei mit dem Befehl .recover des Programms sqlite3.</translation>
    </message>
    <message>
        <source>%1 is not an SQLite database, or it is encrypted.</source>
        <translation>%1 ist keine SQLite-Datenbank oder ist verschlüsselt.</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>%1 kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Check the path, and your rights to the file and its folder.</source>
        <translation>Prüfen Sie den Pfad und Ihre Rechte an der Datei und ihrem Ordner.</translation>
    </message>
    <message>
        <source>The table %1 lacks columns. Bring it forward with mortise apply.</source>
        <translation>Der Tabelle %1 fehlen Spalten. Aktualisieren Sie sie mit mortise apply.</translation>
    </message>
    <message>
        <source>The table %1 does not exist.</source>
        <translation>Die Tabelle %1 existiert nicht.</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 is not open.</source>
        <translation>Der Backfill von %1.%2 ist nicht offen.</translation>
    </message>
    <message>
        <source>It was finished or aborted meanwhile. Plan again.</source>
        <translation>Er wurde inzwischen abgeschlossen oder verworfen. Planen Sie erneut.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Fill %1.%2 in batches</source>
        <translation>%1.%2 in Batches füllen</translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs a primary key or a unique index on %3 (%4). Declare one, or remove the foreign key.</source>
        <translation>Der Fremdschlüssel auf %1 (%2) braucht einen Primärschlüssel oder eindeutigen Index auf %3 (%4). Deklarieren Sie einen oder entfernen Sie den Fremdschlüssel.</translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs the table %3. Keep that table, or remove the foreign key.</source>
        <translation>Der Fremdschlüssel auf %1 (%2) braucht die Tabelle %3. Behalten Sie diese Tabelle oder entfernen Sie den Fremdschlüssel.</translation>
    </message>
    <message>
        <source>Count the rows that break a foreign key already</source>
        <translation>Zeilen zählen, die bereits einen Fremdschlüssel verletzen</translation>
    </message>
    <message>
        <source>Some rows of %1 (%2) have no row in %3.</source>
        <translation>Zu einigen Zeilen von %1 (%2) gibt es keine Zeile in %3.</translation>
    </message>
    <message>
        <source>The change would break a foreign key of %1.</source>
        <translation>Die Änderung würde einen Fremdschlüssel von %1 verletzen.</translation>
    </message>
    <message>
        <source>Check that no further row breaks a foreign key</source>
        <translation>Prüfen, dass keine weitere Zeile einen Fremdschlüssel verletzt</translation>
    </message>
    <message>
        <source>Forget the count</source>
        <translation>Zählung verwerfen</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be made: %2.</source>
        <translation>Die Sperrdatei %1 kann nicht angelegt werden: %2.</translation>
    </message>
    <message>
        <source>The database&apos;s folder must not be read-only: SQLite keeps its journal there too.</source>
        <translation>Der Ordner der Datenbank darf nicht schreibgeschützt sein: SQLite führt dort auch sein Journal.</translation>
    </message>
    <message>
        <source>another Mortise process</source>
        <translation>ein anderer Mortise-Prozess</translation>
    </message>
    <message>
        <source>process %1 of %2 on %3, since %4</source>
        <translation>Prozess %1 von %2 auf %3, seit %4</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be removed: %2.</source>
        <translation>Die Sperrdatei %1 kann nicht entfernt werden: %2.</translation>
    </message>
    <message>
        <source>Someone released the migration lock that this run held.</source>
        <translation>Jemand hat die Migrationssperre dieses Laufs freigegeben.</translation>
    </message>
    <message>
        <source>Run it again once they are done.</source>
        <translation>Führen Sie ihn erneut aus, sobald der andere Vorgang beendet ist.</translation>
    </message>
    <message>
        <source>SQLite refuses the step &quot;%1&quot;: %2.</source>
        <translation>SQLite lehnt den Schritt „%1“ ab: %2.</translation>
    </message>
    <message>
        <source>Restore index %1</source>
        <translation>Index %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Restore trigger %1</source>
        <translation>Trigger %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Restore the statistics of %1</source>
        <translation>Statistiken von %1 wiederherstellen</translation>
    </message>
    <message>
        <source>The table %1 is not as it was when this SQL was written; the SQL may have run already. Plan again.</source>
        <translation>Die Tabelle %1 ist nicht mehr so wie beim Schreiben dieses SQL; vielleicht wurde es schon ausgeführt. Planen Sie erneut.</translation>
    </message>
    <message>
        <source>Check that %1 is the table that was planned for</source>
        <translation>Prüfen, dass %1 die Tabelle ist, für die geplant wurde</translation>
    </message>
    <message>
        <source>Rebuild %1: make the table in its new shape</source>
        <translation>Neuaufbau von %1: Tabelle in neuer Form anlegen</translation>
    </message>
    <message>
        <source>Rebuild %1: carry over its highest id</source>
        <translation>Neuaufbau von %1: höchste ID übernehmen</translation>
    </message>
    <message>
        <source>Rebuild %1: copy the rows</source>
        <translation>Neuaufbau von %1: Zeilen kopieren</translation>
    </message>
    <message>
        <source>Rebuild %1: drop the old table</source>
        <translation>Neuaufbau von %1: alte Tabelle löschen</translation>
    </message>
    <message>
        <source>Rebuild %1: leave views and triggers as they are</source>
        <translation>Neuaufbau von %1: Views und Trigger unverändert lassen</translation>
    </message>
    <message>
        <source>Rebuild %1: put the new table in its place</source>
        <translation>Neuaufbau von %1: neue Tabelle einsetzen</translation>
    </message>
    <message>
        <source>Rebuild %1: go back to ordinary renames</source>
        <translation>Neuaufbau von %1: zum normalen Umbenennen zurückkehren</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so there can be no %1. Name its tables without it.</source>
        <translation>SQLite hat keine Namespaces, daher kann es %1 nicht geben. Benennen Sie die Tabellen ohne Namespace.</translation>
    </message>
    <message>
        <source>SQLite cannot number %1.%2: it numbers only an integer column that alone is the primary key. Make it that, or give it a default.</source>
        <translation>SQLite kann %1.%2 nicht nummerieren: Das geht nur bei einer Integer-Spalte, die allein den Primärschlüssel bildet. Machen Sie sie dazu oder geben Sie ihr einen Standardwert.</translation>
    </message>
    <message>
        <source>SQLite always takes NULLs as distinct, so it cannot make the index %1. Index an expression such as coalesce(column, &apos;&apos;) instead.</source>
        <translation>SQLite behandelt NULLs stets als verschieden und kann den Index %1 daher nicht anlegen. Indizieren Sie stattdessen einen Ausdruck wie coalesce(column, &apos;&apos;).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is no column that it can read in %3. Correct the name, or write a string in single quotes.</source>
        <translation>&quot;%1&quot; in %2 ist keine dort lesbare Spalte von %3. Korrigieren Sie den Namen oder schreiben Sie einen String in einfachen Anführungszeichen.</translation>
    </message>
    <message>
        <source>Create index %1</source>
        <translation>Index %1 anlegen</translation>
    </message>
    <message>
        <source>Drop the old fill trigger of %1</source>
        <translation>Alten Fülltrigger von %1 löschen</translation>
    </message>
    <message>
        <source>%1 is required already; this SQL may have run before. Plan again.</source>
        <translation>%1 ist bereits eine Pflichtspalte; vielleicht wurde dieses SQL schon ausgeführt. Planen Sie erneut.</translation>
    </message>
    <message>
        <source>Check that %1 is still optional</source>
        <translation>Prüfen, dass %1 noch optional ist</translation>
    </message>
    <message>
        <source>Make the table that holds the progress of backfills</source>
        <translation>Tabelle für den Fortschritt von Backfills anlegen</translation>
    </message>
    <message>
        <source>Record the backfill of %1</source>
        <translation>Backfill von %1 eintragen</translation>
    </message>
    <message>
        <source>Keep trigger %1 ahead of the fill trigger</source>
        <translation>Trigger %1 vor dem Fülltrigger halten</translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1.%2 until the backfill is finished</source>
        <translation>Fülltrigger von %1.%2 bis zum Abschluss des Backfills behalten</translation>
    </message>
    <message>
        <source>Drop the fill trigger of %1</source>
        <translation>Fülltrigger von %1 löschen</translation>
    </message>
    <message>
        <source>Close the backfill of %1</source>
        <translation>Backfill von %1 abschließen</translation>
    </message>
    <message>
        <source>Another backfill is open in this database. Finish or abort it first.</source>
        <translation>In dieser Datenbank ist ein anderer Backfill offen. Schließen Sie ihn zuerst ab oder verwerfen Sie ihn.</translation>
    </message>
    <message>
        <source>Check that no other backfill is open</source>
        <translation>Prüfen, dass kein anderer Backfill offen ist</translation>
    </message>
    <message>
        <source>Drop the table that held the progress of backfills</source>
        <translation>Tabelle für den Fortschritt von Backfills löschen</translation>
    </message>
    <message>
        <source>SQLite has no partitions, so this is a plain table</source>
        <translation>SQLite hat keine Partitionen, daher ist dies eine einfache Tabelle</translation>
    </message>
    <message>
        <source>made as a plain index, as SQLite lacks its options</source>
        <translation>als einfacher Index angelegt, da SQLite seine Optionen nicht kennt</translation>
    </message>
    <message>
        <source>SQLite has no NOT VALID, so existing rows must meet it too</source>
        <translation>SQLite kennt kein NOT VALID, daher gilt dies auch für vorhandene Zeilen</translation>
    </message>
    <message>
        <source>The database could not be copied: %1.</source>
        <translation>Die Datenbank konnte nicht kopiert werden: %1.</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk.</source>
        <translation>Setzen Sie TMPDIR auf einen Ordner auf einem größeren Datenträger.</translation>
    </message>
    <message>
        <source>The schema could not be copied: %1.</source>
        <translation>Das Schema konnte nicht kopiert werden: %1.</translation>
    </message>
    <message>
        <source>Copy the whole file instead, with its rows.</source>
        <translation>Kopieren Sie stattdessen die ganze Datei samt Zeilen.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>this is a command of the sqlite3 program, and not SQL.</source>
        <translation>dies ist ein Befehl des Programms sqlite3 und kein SQL.</translation>
    </message>
    <message>
        <source>SQLite cannot read %1.</source>
        <translation>SQLite kann %1 nicht lesen.</translation>
    </message>
    <message>
        <source>this trigger has no END.</source>
        <translation>diesem Trigger fehlt das END.</translation>
    </message>
    <message>
        <source>Turn foreign keys off, so that no dropped table cascades to its children</source>
        <translation>Fremdschlüssel ausschalten, damit das Löschen einer Tabelle nicht auf abhängige kaskadiert</translation>
    </message>
    <message>
        <source>Foreign keys are on. Run this outside any other transaction.</source>
        <translation>Fremdschlüssel sind eingeschaltet. Führen Sie dies außerhalb jeder anderen Transaktion aus.</translation>
    </message>
    <message>
        <source>Check that foreign keys are off</source>
        <translation>Prüfen, dass Fremdschlüssel ausgeschaltet sind</translation>
    </message>
    <message>
        <source>SQLite tests NOT NULL before a trigger can give a value, so %1.%2 gets its NOT NULL with &apos;mortise backfill finish&apos;.</source>
        <translation>SQLite prüft NOT NULL, bevor ein Trigger einen Wert setzen kann, daher erhält %1.%2 das NOT NULL erst mit &apos;mortise backfill finish&apos;.</translation>
    </message>
    <message>
        <source>The definition of the table %1 cannot be read.</source>
        <translation>Die Definition der Tabelle %1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>unexpected %1</source>
        <translation>%1 ist hier unerwartet</translation>
    </message>
    <message>
        <source>its parentheses do not match</source>
        <translation>die Klammern passen nicht zusammen</translation>
    </message>
    <message>
        <source>a query needs parentheses around it</source>
        <translation>eine Abfrage muss in Klammern stehen</translation>
    </message>
    <message>
        <source>it is not a name</source>
        <translation>die Angabe ist kein Name</translation>
    </message>
    <message>
        <source>it must be RANGE, LIST or HASH, and then columns in parentheses</source>
        <translation>erwartet wird RANGE, LIST oder HASH, gefolgt von Spalten in Klammern</translation>
    </message>
    <message>
        <source>The table %1 cannot be written for SQLite.</source>
        <translation>Die Tabelle %1 lässt sich nicht für SQLite schreiben.</translation>
    </message>
    <message>
        <source>Check that it has a column, and that SQLite can read each of its types.</source>
        <translation>Prüfen Sie, ob sie eine Spalte hat und SQLite jeden ihrer Typen lesen kann.</translation>
    </message>
    <message>
        <source>The table %1 has no column %2.</source>
        <translation>Die Tabelle %1 hat keine Spalte %2.</translation>
    </message>
    <message>
        <source>The definition of %1 does not hold the constraint %2.</source>
        <translation>Die Definition von %1 enthält den Constraint %2 nicht.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>To be dropped</source>
        <translation>Wird gelöscht</translation>
    </message>
    <message>
        <source>Schema diagram</source>
        <translation>Schemadiagramm</translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation>%1 Tabelle</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 Tabellen</translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>Der Arbeitsspeicher reicht für das Bild nicht aus.</translation>
    </message>
    <message>
        <source>Export it as SVG or PDF.</source>
        <translation>Exportieren Sie es als SVG oder PDF.</translation>
    </message>
    <message>
        <source>The diagram cannot be written as %1.</source>
        <translation>Das Diagramm kann nicht als %1 geschrieben werden.</translation>
    </message>
    <message>
        <source>End the name in .svg, .png or .pdf.</source>
        <translation>Lassen Sie den Namen auf .svg, .png oder .pdf enden.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>unique</source>
        <translation>eindeutig</translation>
    </message>
    <message>
        <source>Only the database has it. It is kept.</source>
        <translation>Nur in der Datenbank vorhanden. Bleibt erhalten.</translation>
    </message>
    <message>
        <source>Graphviz could not arrange the tables, so they are shown in a grid.</source>
        <translation>Graphviz konnte die Tabellen nicht anordnen, daher erscheinen sie im Raster.</translation>
    </message>
    <message>
        <source>Check that its dot plugin is installed.</source>
        <translation>Prüfen Sie, ob das dot-Plugin installiert ist.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Mortise, so positions are neither read nor saved.</source>
        <translation>%1 stammt von einer neueren Mortise-Version, daher werden Positionen weder gelesen noch gespeichert.</translation>
    </message>
    <message>
        <source>Update Mortise, or delete the file.</source>
        <translation>Aktualisieren Sie Mortise oder löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>%1 is damaged, so positions are neither read nor saved.</source>
        <translation>%1 ist beschädigt, daher werden Positionen weder gelesen noch gespeichert.</translation>
    </message>
    <message>
        <source>Mend or delete the file, and open the project again.</source>
        <translation>Reparieren oder löschen Sie die Datei und öffnen Sie das Projekt erneut.</translation>
    </message>
    <message>
        <source>%1 more, unchanged</source>
        <translation>%1 weitere, unverändert</translation>
    </message>
    <message>
        <source>Quick fix (%1): %2</source>
        <translation>Schnellkorrektur (%1): %2</translation>
    </message>
    <message>
        <source>%1 field</source>
        <translation>%1 Feld</translation>
    </message>
    <message>
        <source>%1 fields</source>
        <translation>%1 Felder</translation>
    </message>
    <message>
        <source>Cannot keep a copy of the unsaved text in %1: %2</source>
        <translation>In %1 kann keine Kopie des ungespeicherten Texts abgelegt werden: %2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>%1 step</source>
        <translation>%1 Schritt</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 Schritte</translation>
    </message>
    <message>
        <source>Destroys data: %1</source>
        <translation>Vernichtet Daten: %1</translation>
    </message>
    <message>
        <source>%1 has edits that are not committed to git.</source>
        <translation>%1 enthält Änderungen, die nicht in git committet sind.</translation>
    </message>
    <message>
        <source>Not applied to this database</source>
        <translation>Auf diese Datenbank nicht angewendet</translation>
    </message>
    <message>
        <source>&lt; 1 ms</source>
        <translation>&lt; 1 ms</translation>
    </message>
    <message>
        <source>The schema was left as it is.</source>
        <translation>Das Schema blieb unverändert.</translation>
    </message>
    <message>
        <source>Existing rows get %1</source>
        <translation>Vorhandene Zeilen erhalten %1</translation>
    </message>
    <message>
        <source>Column %1.%2</source>
        <translation>Spalte %1.%2</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabelle %1</translation>
    </message>
    <message>
        <source>Enum %1</source>
        <translation>Enum %1</translation>
    </message>
    <message>
        <source>Atomo makes every field named %1 unique.</source>
        <translation>Atomo macht jedes Feld namens %1 eindeutig.</translation>
    </message>
    <message>
        <source>%1 is part of the primary key, so it cannot be optional.</source>
        <translation>%1 gehört zum Primärschlüssel und kann daher nicht optional sein.</translation>
    </message>
    <message>
        <source>Whether %1 is optional is not said by the field itself.</source>
        <translation>Ob %1 optional ist, legt nicht das Feld selbst fest.</translation>
    </message>
    <message>
        <source>Change it in the editor.</source>
        <translation>Ändern Sie es im Editor.</translation>
    </message>
    <message>
        <source>The field %1 stands for a constant, so it cannot be changed from here.</source>
        <translation>Das Feld %1 steht für eine Konstante und lässt sich daher hier nicht ändern.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type.</source>
        <translation>„%1“ ist kein Typ.</translation>
    </message>
    <message>
        <source>Choose one from the list.</source>
        <translation>Wählen Sie einen aus der Liste.</translation>
    </message>
    <message>
        <source>The schema has errors, so it cannot be changed from here.</source>
        <translation>Das Schema enthält Fehler und lässt sich daher hier nicht ändern.</translation>
    </message>
    <message>
        <source>Mend them in the editor first.</source>
        <translation>Beheben Sie sie zuerst im Editor.</translation>
    </message>
    <message>
        <source>The schema declares no table %1.</source>
        <translation>Das Schema deklariert keine Tabelle %1.</translation>
    </message>
    <message>
        <source>The schema declares no column %1.%2.</source>
        <translation>Das Schema deklariert keine Spalte %1.%2.</translation>
    </message>
    <message>
        <source>No field declares the column %1, so it cannot be changed from here.</source>
        <translation>Kein Feld deklariert die Spalte %1, daher lässt sie sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>This concerns a declaration in %1.</source>
        <translation>Dies betrifft eine Deklaration in %1.</translation>
    </message>
    <message>
        <source>Make the change in that file.</source>
        <translation>Nehmen Sie die Änderung in jener Datei vor.</translation>
    </message>
    <message>
        <source>The name is empty.</source>
        <translation>Der Name ist leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a name in TypeScript.</source>
        <translation>„%1“ ist in TypeScript kein gültiger Name.</translation>
    </message>
    <message>
        <source>Use letters, digits and underscores, and begin with a letter.</source>
        <translation>Verwenden Sie Buchstaben, Ziffern und Unterstriche und beginnen Sie mit einem Buchstaben.</translation>
    </message>
    <message>
        <source>%1 has no primary key of one column to refer to.</source>
        <translation>%1 hat keinen einspaltigen Primärschlüssel, auf den sich verweisen ließe.</translation>
    </message>
    <message>
        <source>Refer to one of its unique fields, or write a @@foreignKey in the editor.</source>
        <translation>Verweisen Sie auf eines der eindeutigen Felder oder schreiben Sie im Editor ein @@foreignKey.</translation>
    </message>
    <message>
        <source>%1 is not a foreign key.</source>
        <translation>%1 ist kein Fremdschlüssel.</translation>
    </message>
    <message>
        <source>%1 cannot refer to itself.</source>
        <translation>%1 kann nicht auf sich selbst verweisen.</translation>
    </message>
    <message>
        <source>A foreign key that Atomo makes has no action on delete.</source>
        <translation>Ein von Atomo angelegter Fremdschlüssel hat keine Aktion beim Löschen.</translation>
    </message>
    <message>
        <source>%1 has a field %2 already.</source>
        <translation>%1 hat bereits ein Feld %2.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The name %1 is taken.</source>
        <translation>Der Name %1 ist vergeben.</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>%1 no longer has that index or check.</source>
        <translation>%1 hat diesen Index oder Check nicht mehr.</translation>
    </message>
    <message>
        <source>A check needs a condition.</source>
        <translation>Ein Check braucht eine Bedingung.</translation>
    </message>
    <message>
        <source>An index needs at least one field.</source>
        <translation>Ein Index braucht mindestens ein Feld.</translation>
    </message>
    <message>
        <source>A bracket or a quote in the list of fields has no partner.</source>
        <translation>Einer Klammer oder einem Anführungszeichen in der Feldliste fehlt das Gegenstück.</translation>
    </message>
    <message>
        <source>No model declares the table %1, so it cannot be changed from here.</source>
        <translation>Kein Modell deklariert die Tabelle %1, daher lässt sie sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>%1 is declared together with other constants.</source>
        <translation>%1 ist zusammen mit anderen Konstanten deklariert.</translation>
    </message>
    <message>
        <source>%1 is put together from other types.</source>
        <translation>%1 ist aus anderen Typen zusammengesetzt.</translation>
    </message>
    <message>
        <source>%1 is the table&apos;s only field.</source>
        <translation>%1 ist das einzige Feld der Tabelle.</translation>
    </message>
    <message>
        <source>Remove the table instead.</source>
        <translation>Entfernen Sie stattdessen die Tabelle.</translation>
    </message>
    <message>
        <source>A number field holds whole numbers, so the default %1 does not fit %2. Give it a type such as @type(numeric).</source>
        <translation>Ein number-Feld enthält ganze Zahlen, daher passt der Standardwert %1 nicht zu %2. Geben Sie dem Feld einen Typ wie @type(numeric).</translation>
    </message>
    <message>
        <source>A newer Mortise began a backfill in this database (format %1).</source>
        <translation>Eine neuere Mortise-Version hat in dieser Datenbank einen Backfill begonnen (Format %1).</translation>
    </message>
    <message>
        <source>Finish it with that version.</source>
        <translation>Schließen Sie ihn mit jener Version ab.</translation>
    </message>
    <message>
        <source>The transaction had failed, so nothing in it was committed.</source>
        <translation>Die Transaktion war fehlgeschlagen, daher wurde nichts daraus committet.</translation>
    </message>
    <message>
        <source>Backend %1 was told to end, but is still there.</source>
        <translation>Backend %1 wurde zum Beenden aufgefordert, läuft aber noch.</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>Another transaction has held rows of the table for five minutes.</source>
        <translation>Eine andere Transaktion sperrt seit fünf Minuten Zeilen der Tabelle.</translation>
    </message>
    <message>
        <source>End it, then run this again.</source>
        <translation>Beenden Sie sie und führen Sie dies dann erneut aus.</translation>
    </message>
    <message>
        <source>The backfill of %1 is no longer open.</source>
        <translation>Der Backfill von %1 ist nicht mehr offen.</translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation>Planen Sie erneut.</translation>
    </message>
    <message>
        <source>The backfill of %1 gives NULL for some rows, such as those with (%2) = %3.</source>
        <translation>Der Backfill von %1 ergibt für einige Zeilen NULL, etwa für die mit (%2) = %3.</translation>
    </message>
    <message>
        <source>Give those rows a value, or mend the data that the expression reads.</source>
        <translation>Geben Sie diesen Zeilen einen Wert oder korrigieren Sie die Daten, die der Ausdruck liest.</translation>
    </message>
    <message>
        <source>This user cannot see the replicas&apos; lag.</source>
        <translation>Dieser Benutzer kann den Rückstand der Replikate nicht sehen.</translation>
    </message>
    <message>
        <source>Grant it pg_read_all_stats, or leave out --max-replica-lag.</source>
        <translation>Gewähren Sie ihm pg_read_all_stats oder lassen Sie --max-replica-lag weg.</translation>
    </message>
    <message>
        <source>Replica %1 is %2 s behind</source>
        <translation>Replikat %1 liegt %2 s zurück</translation>
    </message>
    <message>
        <source>Waiting for locked rows</source>
        <translation>Warten auf gesperrte Zeilen</translation>
    </message>
    <message>
        <source>Blocked by %1</source>
        <translation>Blockiert durch %1</translation>
    </message>
    <message>
        <source>Creates the schema, or adds what an older database lacks. It is safe to run again.
It judges by name, and blocks writers while it works; for a database in use, prefer &apos;mortise apply&apos;.</source>
        <translation>Legt das Schema an oder ergänzt, was einer älteren Datenbank fehlt. Kann gefahrlos erneut ausgeführt werden.
Es vergleicht nur Namen und blockiert währenddessen Schreibzugriffe; für eine Datenbank im Betrieb ist &apos;mortise apply&apos; besser.</translation>
    </message>
    <message>
        <source>The PostgreSQL address cannot be read.</source>
        <translation>Die PostgreSQL-Adresse ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Write postgres://user:password@host:5432/database, and percent-encode characters such as @, / and % in the password.</source>
        <translation>Schreiben Sie postgres://user:password@host:5432/database und verwenden Sie für Zeichen wie @, / und % im Passwort die Prozentkodierung.</translation>
    </message>
    <message>
        <source>The server is %1; Mortise needs PostgreSQL 14 or newer.</source>
        <translation>Der Server ist %1; Mortise braucht PostgreSQL 14 oder neuer.</translation>
    </message>
    <message>
        <source>The server at %1:%2 did not answer within %3 s; the connection timed out.</source>
        <translation>Der Server unter %1:%2 hat nicht innerhalb von %3 s geantwortet; das Zeitlimit der Verbindung ist abgelaufen.</translation>
    </message>
    <message>
        <source>Check the host, the port and the firewall, or raise connect_timeout in the address.</source>
        <translation>Prüfen Sie Host, Port und Firewall oder erhöhen Sie connect_timeout in der Adresse.</translation>
    </message>
    <message>
        <source>Cannot connect to PostgreSQL: %1</source>
        <translation>Keine Verbindung zu PostgreSQL möglich: %1</translation>
    </message>
    <message>
        <source>Give the right password, in PGPASSWORD or ~/.pgpass.</source>
        <translation>Geben Sie das richtige Passwort in PGPASSWORD oder ~/.pgpass an.</translation>
    </message>
    <message>
        <source>Check the address, and that the server is running.</source>
        <translation>Prüfen Sie die Adresse und ob der Server läuft.</translation>
    </message>
    <message>
        <source>The SQL holds a NUL character, which PostgreSQL cannot take.</source>
        <translation>Das SQL enthält ein NUL-Zeichen, das PostgreSQL nicht verarbeiten kann.</translation>
    </message>
    <message>
        <source>COPY from or to the client is not supported; use INSERT.</source>
        <translation>COPY vom oder zum Client wird nicht unterstützt; verwenden Sie INSERT.</translation>
    </message>
    <message>
        <source>The server does not answer the request to cancel.</source>
        <translation>Der Server antwortet nicht auf die Abbruchanforderung.</translation>
    </message>
    <message>
        <source>The connection to PostgreSQL was lost.</source>
        <translation>Die Verbindung zu PostgreSQL ging verloren.</translation>
    </message>
    <message>
        <source>Connect again once the server is back.</source>
        <translation>Verbinden Sie sich erneut, sobald der Server wieder erreichbar ist.</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 seit %2 s</translation>
    </message>
    <message>
        <source>backend %1 (%2): %3</source>
        <translation>Backend %1 (%2): %3</translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not convert, or would be cut or rounded. Change those rows, or say how to convert them with @using(…).</source>
        <translation>%1.%2 kann nicht in %3 geändert werden: Einige Werte sind nicht konvertierbar oder würden gekürzt oder gerundet. Ändern Sie diese Zeilen oder geben Sie die Konvertierung mit @using(…) an.</translation>
    </message>
    <message>
        <source>the backfill of %1 gives some rows a value that is too long for %2. Shorten it with left(…), or widen the type.</source>
        <translation>der Backfill von %1 ergibt für einige Zeilen einen Wert, der für %2 zu lang ist. Kürzen Sie ihn mit left(…) oder erweitern Sie den Typ.</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: %3. Say how to convert it with @using(…).</source>
        <translation>%1 kann nicht in %2 geändert werden: %3. Geben Sie die Konvertierung mit @using(…) an.</translation>
    </message>
    <message>
        <source>cannot see all rows of %1, because a privilege is missing or row security hides them (%2). Connect as a role that may read them all, such as one with BYPASSRLS.</source>
        <translation>nicht alle Zeilen von %1 sind sichtbar, weil ein Recht fehlt oder Row-Level Security sie verbirgt (%2). Verbinden Sie sich mit einer Rolle, die alle lesen darf, etwa einer mit BYPASSRLS.</translation>
    </message>
    <message>
        <source>suppressing triggers needs the right to set session_replication_role. Have it granted, or let the triggers fire.</source>
        <translation>das Unterdrücken von Triggern erfordert das Recht, session_replication_role zu setzen. Lassen Sie es sich gewähren oder lassen Sie die Trigger auslösen.</translation>
    </message>
    <message>
        <source>no namespace on the search_path exists and is open to this user. Set search_path, or grant USAGE.</source>
        <translation>kein Namespace im search_path existiert und ist für diesen Benutzer zugänglich. Setzen Sie search_path oder gewähren Sie USAGE.</translation>
    </message>
    <message>
        <source>permission denied: the CREATE privilege on namespace %1 is missing. Have it granted, or connect as the owner.</source>
        <translation>keine Berechtigung: Das Recht CREATE auf dem Namespace %1 fehlt. Lassen Sie es sich gewähren oder verbinden Sie sich als Eigentümer.</translation>
    </message>
    <message>
        <source>permission denied: the %1 privilege on table %2 is missing. Have it granted, or connect as the owner.</source>
        <translation>keine Berechtigung: Das Recht %1 auf der Tabelle %2 fehlt. Lassen Sie es sich gewähren oder verbinden Sie sich als Eigentümer.</translation>
    </message>
    <message>
        <source>permission denied: only the owner of %1 has the privilege to change it. Connect as the owner, or as a member of that role.</source>
        <translation>keine Berechtigung: Nur der Eigentümer darf %1 ändern. Verbinden Sie sich als Eigentümer oder als Mitglied dieser Rolle.</translation>
    </message>
    <message>
        <source>the connection is read-only. Connect to the primary server, as a user who may write.</source>
        <translation>die Verbindung ist schreibgeschützt. Verbinden Sie sich als Benutzer mit Schreibrecht mit dem Primärserver.</translation>
    </message>
    <message>
        <source>permission denied: creating a namespace needs the CREATE privilege on the database. Have it granted.</source>
        <translation>keine Berechtigung: Das Anlegen eines Namespace erfordert das Recht CREATE auf der Datenbank. Lassen Sie es sich gewähren.</translation>
    </message>
    <message>
        <source>This connection goes through a pooler in transaction mode, such as PgBouncer, which cannot hold the migration lock or the settings that keep waits short.</source>
        <translation>Diese Verbindung läuft über einen Pooler im Transaktionsmodus, etwa PgBouncer. Er kann weder die Migrationssperre halten noch die Einstellungen, die Wartezeiten begrenzen.</translation>
    </message>
    <message>
        <source>Connect to PostgreSQL directly, or through a pool in session mode. Planning works as it is.</source>
        <translation>Verbinden Sie sich direkt mit PostgreSQL oder über einen Pool im Sitzungsmodus. Das Planen funktioniert auch so.</translation>
    </message>
    <message>
        <source>cannot suppress triggers for the backfill of %1.%2: that would also switch off its foreign key %3. Let the triggers fire.</source>
        <translation>für den Backfill von %1.%2 können Trigger nicht unterdrückt werden: Das würde auch den Fremdschlüssel %3 abschalten. Lassen Sie die Trigger auslösen.</translation>
    </message>
    <message>
        <source>Define the value of %1 for rows written meanwhile</source>
        <translation>Wert von %1 für zwischenzeitlich geschriebene Zeilen definieren</translation>
    </message>
    <message>
        <source>Record the backfill of %1, so that it can resume</source>
        <translation>Backfill von %1 eintragen, damit er sich fortsetzen lässt</translation>
    </message>
    <message>
        <source>Add column %1, optional for now</source>
        <translation>Spalte %1 hinzufügen, vorerst optional</translation>
    </message>
    <message>
        <source>Fill %1 in rows written meanwhile</source>
        <translation>%1 in zwischenzeitlich geschriebenen Zeilen füllen</translation>
    </message>
    <message>
        <source>Fill %1 in batches</source>
        <translation>%1 in Batches füllen</translation>
    </message>
    <message>
        <source>Remove the fill trigger of %1</source>
        <translation>Fülltrigger von %1 entfernen</translation>
    </message>
    <message>
        <source>Remove the temporary check on %1</source>
        <translation>Temporären Check auf %1 entfernen</translation>
    </message>
    <message>
        <source>Make %1 optional</source>
        <translation>%1 optional machen</translation>
    </message>
    <message>
        <source>Remove the fill function of %1</source>
        <translation>Füllfunktion von %1 entfernen</translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1 until the backfill is finished</source>
        <translation>Fülltrigger von %1 bis zum Abschluss des Backfills behalten</translation>
    </message>
    <message>
        <source>Check that every value of %1 fits its new type</source>
        <translation>Prüfen, dass jeder Wert von %1 in den neuen Typ passt</translation>
    </message>
    <message>
        <source>Change the type of %1 in %2</source>
        <translation>Typ von %1 in Tabelle %2 ändern</translation>
    </message>
    <message>
        <source>Give the sequence of %1.%2 the same type</source>
        <translation>Der Sequenz von %1.%2 denselben Typ geben</translation>
    </message>
    <message>
        <source>The values of %1.%2 are converted in UTC. For another zone, write @using(%3 AT TIME ZONE &apos;…&apos;).</source>
        <translation>Die Werte von %1.%2 werden in UTC konvertiert. Schreiben Sie für eine andere Zeitzone @using(%3 AT TIME ZONE &apos;…&apos;).</translation>
    </message>
    <message>
        <source>Stop numbering %1</source>
        <translation>%1 nicht mehr nummerieren</translation>
    </message>
    <message>
        <source>Number %1 from above its highest value</source>
        <translation>%1 oberhalb des höchsten Werts weiternummerieren</translation>
    </message>
    <message>
        <source>Stop generating %1, and keep its values</source>
        <translation>%1 nicht mehr generieren und die Werte behalten</translation>
    </message>
    <message>
        <source>Remove the default of %1</source>
        <translation>Standardwert von %1 entfernen</translation>
    </message>
    <message>
        <source>Set the default of %1</source>
        <translation>Standardwert von %1 setzen</translation>
    </message>
    <message>
        <source>Make %1 required</source>
        <translation>%1 zur Pflichtspalte machen</translation>
    </message>
    <message>
        <source>Reject new NULLs in %1</source>
        <translation>Neue NULLs in %1 ablehnen</translation>
    </message>
    <message>
        <source>Check that %1 has no NULL</source>
        <translation>Prüfen, dass %1 kein NULL enthält</translation>
    </message>
    <message>
        <source>Change how %1 is numbered</source>
        <translation>Nummerierung von %1 ändern</translation>
    </message>
    <message>
        <source>Add constraint %1 to %2</source>
        <translation>Constraint %1 zu %2 hinzufügen</translation>
    </message>
    <message>
        <source>Add constraint %1 to %2 for new rows</source>
        <translation>Constraint %1 für neue Zeilen zu %2 hinzufügen</translation>
    </message>
    <message>
        <source>Check the rows of %1 against %2</source>
        <translation>Zeilen von %1 gegen %2 prüfen</translation>
    </message>
    <message>
        <source>Put %1 in place</source>
        <translation>%1 einsetzen</translation>
    </message>
    <message>
        <source>Drop constraint %1 of %2</source>
        <translation>Constraint %1 von %2 löschen</translation>
    </message>
    <message>
        <source>Add value %1 to enum %2</source>
        <translation>Wert %1 zu Enum %2 hinzufügen</translation>
    </message>
    <message>
        <source>Build index %1 on %2</source>
        <translation>Index %1 auf %2 aufbauen</translation>
    </message>
    <message>
        <source>cannot change or drop %1: the foreign key %2 relies on it. Keep those columns unique, or change that key too.</source>
        <translation>%1 kann nicht geändert oder gelöscht werden: Der Fremdschlüssel %2 hängt davon ab. Halten Sie diese Spalten eindeutig oder ändern Sie auch diesen Schlüssel.</translation>
    </message>
    <message>
        <source>Create index %1 on %2</source>
        <translation>Index %1 auf %2 anlegen</translation>
    </message>
    <message>
        <source>Attach the index of partition %1</source>
        <translation>Index der Partition %1 anhängen</translation>
    </message>
    <message>
        <source>generated column %1</source>
        <translation>generierte Spalte %1</translation>
    </message>
    <message>
        <source>the partition key</source>
        <translation>der Partitionsschlüssel</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to something that Mortise does not manage (%2). Choose another name with @@table(…), or leave the model out with @@ignore.</source>
        <translation>%1 kann nicht angelegt werden: Der Name gehört zu einem Objekt, das Mortise nicht verwaltet (%2). Wählen Sie mit @@table(…) einen anderen Namen oder lassen Sie das Modell mit @@ignore aus.</translation>
    </message>
    <message>
        <source>cannot make %1 optional: it is part of the primary key. Declare another key, or drop this one with --prune.</source>
        <translation>%1 kann nicht optional werden: Die Spalte gehört zum Primärschlüssel. Deklarieren Sie einen anderen Schlüssel oder löschen Sie diesen mit --prune.</translation>
    </message>
    <message>
        <source>partition %1</source>
        <translation>Partition %1</translation>
    </message>
    <message>
        <source>Rename constraint %1 to %2</source>
        <translation>Constraint %1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Remove %1, which an interrupted run left behind</source>
        <translation>%1 entfernen (Rest eines unterbrochenen Laufs)</translation>
    </message>
    <message>
        <source>Undo it all unless every check above has passed.</source>
        <translation>Alles zurückrollen, sofern nicht jede obige Prüfung bestanden ist.</translation>
    </message>
    <message>
        <source>Run this with sqlite3 -bail, which stops at the first error.</source>
        <translation>Führen Sie dies mit sqlite3 -bail aus, das beim ersten Fehler anhält.</translation>
    </message>
    <message>
        <source>Not every row of %1 was copied.</source>
        <translation>Nicht jede Zeile von %1 wurde kopiert.</translation>
    </message>
    <message>
        <source>Rebuild %1: check that no row is missing</source>
        <translation>Neuaufbau von %1: prüfen, dass keine Zeile fehlt</translation>
    </message>
    <message>
        <source>Fill %1 in rows that are inserted meanwhile</source>
        <translation>%1 in zwischenzeitlich eingefügten Zeilen füllen</translation>
    </message>
    <message>
        <source>Fill %1 in rows that are updated meanwhile</source>
        <translation>%1 in zwischenzeitlich aktualisierten Zeilen füllen</translation>
    </message>
    <message>
        <source>indexed</source>
        <translation>indiziert</translation>
    </message>
    <message>
        <source>The language changes when Mortise next starts. The German and Chinese texts are model-translated.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Mortise. Die deutschen und chinesischen Texte hat ein KI-Modell übersetzt.</translation>
    </message>
    <message>
        <source>The migrations are in no git repository, so edits were not looked for.</source>
        <translation>Die Migrationen liegen in keinem git-Repository, daher wurde nicht nach Änderungen gesucht.</translation>
    </message>
    <message>
        <source>Another version or tool wrote it, so this may be only a spelling.</source>
        <translation>Dies stammt von einer anderen Version oder einem anderen Werkzeug; vielleicht weicht nur die Schreibweise ab.</translation>
    </message>
    <message>
        <source>@@recreate drops table %1 with its rows, because of this: %2</source>
        <translation>@@recreate löscht die Tabelle %1 samt Zeilen, aus diesem Grund: %2</translation>
    </message>
    <message>
        <source>cannot rename %1 to %2: both exist, and the data is still under the old name. Drop %2 and plan again, or move the data yourself and remove the hint.</source>
        <translation>%1 kann nicht in %2 umbenannt werden: Beide existieren, und die Daten liegen noch unter dem alten Namen. Löschen Sie %2 und planen Sie erneut, oder verschieben Sie die Daten selbst und entfernen Sie den Hinweis.</translation>
    </message>
    <message>
        <source>cannot backfill %1: it is published and has no replica identity. Give it one with ALTER TABLE … REPLICA IDENTITY.</source>
        <translation>kein Backfill für %1 möglich: Die Tabelle ist publiziert und hat keine Replica Identity. Geben Sie ihr eine mit ALTER TABLE … REPLICA IDENTITY.</translation>
    </message>
    <message>
        <source>Keep %1.%2 in step with %3 meanwhile</source>
        <translation>%1.%2 währenddessen mit %3 synchron halten</translation>
    </message>
    <message>
        <source>cannot drop %1: it is the table&apos;s replica identity. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>%1 kann nicht gelöscht werden: Es ist die Replica Identity der Tabelle. Wählen Sie zuerst mit ALTER TABLE … REPLICA IDENTITY eine andere.</translation>
    </message>
    <message>
        <source>Make %1 the replica identity again</source>
        <translation>%1 wieder zur Replica Identity machen</translation>
    </message>
    <message>
        <source>cannot change %1 to an enum while these undeclared rules read it as its old type: %2. Declare them, or drop them with --prune.</source>
        <translation>%1 kann nicht in ein Enum geändert werden, solange diese nicht deklarierten Regeln die Spalte mit ihrem alten Typ lesen: %2. Deklarieren Sie sie oder löschen Sie sie mit --prune.</translation>
    </message>
    <message>
        <source>Mark table %1 as recreated</source>
        <translation>Tabelle %1 als neu angelegt markieren</translation>
    </message>
    <message>
        <source>Keep %1 in step with the columns that it is made from</source>
        <translation>%1 mit den Quellspalten synchron halten</translation>
    </message>
    <message>
        <source>La&amp;nguage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>A trigger on %1 keeps some rows from getting their %2.</source>
        <translation>Ein Trigger auf %1 verhindert, dass manche Zeilen ihren Wert für %2 erhalten.</translation>
    </message>
    <message>
        <source>Change the trigger, or pass --suppress-triggers.</source>
        <translation>Ändern Sie den Trigger oder geben Sie --suppress-triggers an.</translation>
    </message>
    <message>
        <source>the trigger %1 watches %2.%3. Change or drop it first, or keep the column.</source>
        <translation>der Trigger %1 überwacht %2.%3. Ändern oder löschen Sie ihn zuerst, oder behalten Sie die Spalte.</translation>
    </message>
    <message>
        <source>%1 is listed in mortise.lock, but is missing. Restore it or, if it is meant to be gone, run &apos;mortise lock repair&apos;.</source>
        <translation>%1 steht in mortise.lock, fehlt aber. Stellen Sie die Datei wieder her oder führen Sie &apos;mortise lock repair&apos; aus, wenn sie entfallen soll.</translation>
    </message>
    <message>
        <source>%1 holds no statement, so it would not undo its migration.</source>
        <translation>%1 enthält keine Anweisung und würde die Migration daher nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Write the way back in that file. If there is nothing to undo, write &apos;SELECT 1;&apos;.</source>
        <translation>Schreiben Sie den Rückweg in diese Datei. Wenn nichts rückgängig zu machen ist, schreiben Sie &apos;SELECT 1;&apos;.</translation>
    </message>
    <message>
        <source>%1 is empty, so drift was not looked for.</source>
        <translation>%1 ist leer, daher wurde nicht nach Drift gesucht.</translation>
    </message>
    <message>
        <source>%1 belongs to the migrations in the folder %2 beside it.</source>
        <translation>%1 gehört zu den Migrationen im benachbarten Ordner %2.</translation>
    </message>
    <message>
        <source>Give each migrations folder a parent folder of its own. To start afresh, delete that mortise.lock.</source>
        <translation>Geben Sie jedem Migrationsordner einen eigenen übergeordneten Ordner. Für einen Neuanfang löschen Sie diese mortise.lock.</translation>
    </message>
    <message>
        <source>%1 The lock file now lists the files as they are.</source>
        <translation>%1 Die Lock-Datei führt die Dateien jetzt so auf, wie sie sind.</translation>
    </message>
    <message>
        <source>Line %1 of %2 is no mark that Mortise knows. The marks are %3.</source>
        <translation>Zeile %1 von %2 ist keine Markierung, die Mortise kennt. Die Markierungen sind %3.</translation>
    </message>
    <message>
        <source>Line %1 of %2 begins an ordinary transaction. For another kind, follow it with SET TRANSACTION.</source>
        <translation>Zeile %1 von %2 beginnt eine gewöhnliche Transaktion. Für eine andere Art lassen Sie SET TRANSACTION folgen.</translation>
    </message>
    <message>
        <source>Correct that line, or remove it.</source>
        <translation>Korrigieren oder entfernen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>Step %1 begins on line %2 of the file.</source>
        <translation>Schritt %1 beginnt in Zeile %2 der Datei.</translation>
    </message>
    <message>
        <source>%1 did not restore the earlier schema: %2.</source>
        <translation>%1 hat das frühere Schema nicht wiederhergestellt: %2.</translation>
    </message>
    <message>
        <source>This has no effect. Put the option %1 inside the parentheses of %2.</source>
        <translation>Dies hat keine Wirkung. Setzen Sie die Option %1 in die Klammern von %2.</translation>
    </message>
    <message>
        <source>model() has no option %1, so it has no effect.</source>
        <translation>model() hat keine Option %1, daher hat sie keine Wirkung.</translation>
    </message>
    <message>
        <source>This WHERE has no effect. Put it on the line of its %1.</source>
        <translation>Dieses WHERE hat keine Wirkung. Setzen Sie es in die Zeile des zugehörigen %1.</translation>
    </message>
    <message>
        <source>%1 makes no table, since in a file that calls model() only those calls do.</source>
        <translation>%1 ergibt keine Tabelle, denn in einer Datei, die model() aufruft, tun das nur diese Aufrufe.</translation>
    </message>
    <message>
        <source>%1 makes no table, since it is a class. Declare it as an interface.</source>
        <translation>%1 ergibt keine Tabelle, da es eine Klasse ist. Deklarieren Sie es als Interface.</translation>
    </message>
    <message>
        <source>%1 makes no table, since it is a type alias. Declare it as an interface, or put @@table inside its braces.</source>
        <translation>%1 ergibt keine Tabelle, da es ein Typalias ist. Deklarieren Sie es als Interface oder setzen Sie @@table in seine geschweiften Klammern.</translation>
    </message>
    <message>
        <source>A build of these indexes failed, so they are left out, and --prune drops them:</source>
        <translation>Der Aufbau dieser Indizes ist fehlgeschlagen, daher werden sie ausgelassen, und --prune löscht sie:</translation>
    </message>
    <message>
        <source>Check the database&apos;s name, or create it with createdb.</source>
        <translation>Prüfen Sie den Namen der Datenbank oder legen Sie sie mit createdb an.</translation>
    </message>
    <message>
        <source>a foreign key refers to table %1, which does not exist. Create or declare it first.</source>
        <translation>ein Fremdschlüssel verweist auf die Tabelle %1, die nicht existiert. Legen Sie sie zuerst an oder deklarieren Sie sie.</translation>
    </message>
    <message>
        <source>cannot number %1.%2: some rows have no value in this key. Give them one.</source>
        <translation>%1.%2 kann nicht nummeriert werden: Einige Zeilen haben in diesem Schlüssel keinen Wert. Geben Sie ihnen einen.</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 gives values that do not fit its type.</source>
        <translation>Der Backfill von %1.%2 liefert Werte, die nicht zum Typ der Spalte passen.</translation>
    </message>
    <message>
        <source>Mend those rows; mortise plan lists them.</source>
        <translation>Korrigieren Sie diese Zeilen; mortise plan listet sie auf.</translation>
    </message>
    <message>
        <source>Check the foreign key on %1 (%2)</source>
        <translation>Fremdschlüssel auf %1 (%2) prüfen</translation>
    </message>
    <message>
        <source>Bring the full-text index %1 up to date</source>
        <translation>Volltextindex %1 aktualisieren</translation>
    </message>
    <message>
        <source>The table %1 has a constraint or an ON CONFLICT clause that it lacked when this SQL was written. Unless the SQL has run already, plan again on a database that has it.</source>
        <translation>Die Tabelle %1 hat einen Constraint oder eine ON-CONFLICT-Klausel, die beim Schreiben dieses SQL noch fehlte. Falls das SQL nicht schon gelaufen ist, planen Sie erneut auf einer Datenbank, die sie hat.</translation>
    </message>
    <message>
        <source>Check that %1 would lose no constraint</source>
        <translation>Prüfen, dass %1 keinen Constraint verliert</translation>
    </message>
    <message>
        <source>Some values of %1 do not fit its new type, %2. Change those rows; mortise plan lists them.</source>
        <translation>Einige Werte von %1 passen nicht zum neuen Typ %2. Ändern Sie diese Zeilen; mortise plan listet sie auf.</translation>
    </message>
    <message>
        <source>Put the string &quot;%1&quot; in single quotes, before it can mean a column</source>
        <translation>Zeichenkette &quot;%1&quot; in einfache Anführungszeichen setzen, bevor sie eine Spalte bezeichnen kann</translation>
    </message>
    <message>
        <source>After this change, %1 would no longer be a table.</source>
        <translation>Nach dieser Änderung wäre %1 keine Tabelle mehr.</translation>
    </message>
    <message>
        <source>If that is meant, make the change in the editor.</source>
        <translation>Wenn das beabsichtigt ist, nehmen Sie die Änderung im Editor vor.</translation>
    </message>
    <message>
        <source>After this change, a field of %1 would no longer have a column.</source>
        <translation>Nach dieser Änderung hätte ein Feld von %1 keine Spalte mehr.</translation>
    </message>
    <message>
        <source>%1 has a column %2 already.</source>
        <translation>%1 hat bereits eine Spalte %2.</translation>
    </message>
    <message>
        <source>%1 is computed from %2.</source>
        <translation>%1 wird aus %2 berechnet.</translation>
    </message>
    <message>
        <source>Remove that field first, or change its @generated in the editor.</source>
        <translation>Entfernen Sie zuerst dieses Feld oder ändern Sie sein @generated im Editor.</translation>
    </message>
    <message>
        <source>Atomo does not look up the constant %1; Mortise does. Write its value here.</source>
        <translation>Atomo löst die Konstante %1 nicht auf, Mortise schon. Schreiben Sie hier ihren Wert.</translation>
    </message>
    <message>
        <source>Atomo makes tables only of the keys of an object, as in &quot;models: { Model: {} }&quot;. Mortise reads this list.</source>
        <translation>Atomo erzeugt Tabellen nur aus den Schlüsseln eines Objekts, wie in &quot;models: { Model: {} }&quot;. Mortise liest diese Liste.</translation>
    </message>
    <message>
        <source>The constraints in a spread have no effect. List them in the model.</source>
        <translation>Die Constraints in einem Spread haben keine Wirkung. Führen Sie sie im Modell auf.</translation>
    </message>
    <message>
        <source>check() takes no .%1(). Put the whole condition in its SQL.</source>
        <translation>check() nimmt kein .%1() an. Schreiben Sie die ganze Bedingung in sein SQL.</translation>
    </message>
    <message>
        <source>%1 and %2 both say that they were %3, and only one can get its data. Remove the hint that is wrong, or that every database has followed.</source>
        <translation>%1 und %2 geben beide an, früher %3 gewesen zu sein, und nur eines kann die Daten erhalten. Entfernen Sie den Hinweis, der falsch ist oder dem jede Datenbank schon gefolgt ist.</translation>
    </message>
    <message>
        <source>A model has no key %1, so it has no effect.</source>
        <translation>Ein Modell hat keinen Schlüssel %1, daher hat er keine Wirkung.</translation>
    </message>
    <message>
        <source>These rules make no check. Write them as one string, such as &apos;min:1|max:9&apos;.</source>
        <translation>Diese Regeln ergeben keinen Check. Schreiben Sie sie als eine Zeichenkette, etwa &apos;min:1|max:9&apos;.</translation>
    </message>
    <message>
        <source>The value %1 of %2 becomes %3, but these still say %1: %4. Change them too.</source>
        <translation>Der Wert %1 von %2 wird zu %3, aber hier steht noch %1: %4. Ändern Sie auch diese Stellen.</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so a foreign key of %1 cannot refer to %2. Name that table without one, or remove the key.</source>
        <translation>SQLite hat keine Namensräume, daher kann ein Fremdschlüssel von %1 nicht auf %2 verweisen. Nennen Sie diese Tabelle ohne Namensraum oder entfernen Sie den Schlüssel.</translation>
    </message>
    <message>
        <source>Some rows did not take their value for %1, such as those with (%2) = %3.</source>
        <translation>Einige Zeilen haben ihren Wert für %1 nicht angenommen, etwa die mit (%2) = %3.</translation>
    </message>
    <message>
        <source>A trigger or rule may be stopping their update. Disable it or pass --suppress-triggers, then run this again.</source>
        <translation>Vielleicht verhindert ein Trigger oder eine Regel ihr Update. Deaktivieren Sie die Ursache oder geben Sie --suppress-triggers an, und führen Sie dies erneut aus.</translation>
    </message>
    <message>
        <source>cannot drop or defer the primary key of %1: the table is published, so its updates and deletes would fail. Choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>der Primärschlüssel von %1 kann weder gelöscht noch aufschiebbar gemacht werden: Die Tabelle ist publiziert, daher würden ihre Updates und Deletes fehlschlagen. Wählen Sie zuerst mit ALTER TABLE … REPLICA IDENTITY eine andere Identität.</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 reads the generated column %3, which is added after it. Write that column&apos;s expression in its place.</source>
        <translation>der Backfill von %1.%2 liest die generierte Spalte %3, die erst danach hinzugefügt wird. Schreiben Sie stattdessen den Ausdruck dieser Spalte.</translation>
    </message>
    <message>
        <source>cannot make %1 optional: it is part of the table&apos;s replica identity. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>%1 kann nicht optional werden: Die Spalte gehört zur Replikat-Identität der Tabelle. Wählen Sie zuerst mit ALTER TABLE … REPLICA IDENTITY eine andere.</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 reads a column that is dropped, so a write for which its expression fails is rejected meanwhile.</source>
        <translation>Der Backfill von %1.%2 liest eine Spalte, die gelöscht wird. Ein Schreibzugriff, bei dem sein Ausdruck fehlschlägt, wird deshalb währenddessen abgelehnt.</translation>
    </message>
    <message>
        <source>%1 lock on %2</source>
        <translation>Sperre %1 auf %2</translation>
    </message>
    <message>
        <source>Lock: %1</source>
        <translation>Sperre: %1</translation>
    </message>
    <message>
        <source>%1 · %2 tables</source>
        <translation>%1 · %2 Tabellen</translation>
    </message>
    <message>
        <source>Connect as the role that runs the migrations, or have it grant this one access.</source>
        <translation>Verbinden Sie sich mit der Rolle, die die Migrationen ausführt, oder lassen Sie sich von ihr Zugriff geben.</translation>
    </message>
    <message>
        <source>Undo what is left of its steps yourself, run &apos;mortise rollback --forget&apos;, and start again.</source>
        <translation>Machen Sie die verbliebenen Schritte selbst rückgängig, führen Sie &apos;mortise rollback --forget&apos; aus und beginnen Sie neu.</translation>
    </message>
    <message>
        <source>Step %1 of %2 has run, but its effect is gone, and running it again would destroy data: %3.</source>
        <translation>Schritt %1 von %2 ist gelaufen, aber seine Wirkung ist fort, und ein erneuter Lauf würde Daten zerstören: %3.</translation>
    </message>
    <message>
        <source>%1 cannot go on: its backfill of %2.%3 has been ended meanwhile, and its remaining steps rely on it.</source>
        <translation>%1 kann nicht fortfahren: Der Backfill von %2.%3 wurde inzwischen beendet, und die restlichen Schritte brauchen ihn.</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because this user may not read all of %2. The database checks them when the step runs.</source>
        <translation>Die Zeilen konnten nicht vorab auf %1 geprüft werden, weil dieser Benutzer %2 nicht ganz lesen darf. Die Datenbank prüft sie, wenn der Schritt läuft.</translation>
    </message>
    <message>
        <source>A script does not watch replica lag, so --max-replica-lag has no effect on it. Slow it with --batch-pause, or use &apos;mortise apply&apos;.</source>
        <translation>Ein Skript überwacht den Rückstand der Replikate nicht, daher hat --max-replica-lag keine Wirkung. Bremsen Sie es mit --batch-pause oder nutzen Sie &apos;mortise apply&apos;.</translation>
    </message>
    <message>
        <source>A script runs on one connection, so --jobs has no effect on it.</source>
        <translation>Ein Skript läuft auf einer Verbindung, daher hat --jobs keine Wirkung.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Also blocks reads and writes of %1.</source>
        <translation>Blockiert auch Lesen und Schreiben von %1.</translation>
    </message>
    <message>
        <source>Also blocks writes to %1.</source>
        <translation>Blockiert auch Schreiben in %1.</translation>
    </message>
    <message>
        <source>cannot fill %1: its table has an open backfill that began under another search path. Put %2 first on the path, and finish or abort that one.</source>
        <translation>%1 kann nicht gefüllt werden: Die Tabelle hat einen offenen Backfill, der unter einem anderen Suchpfad begann. Setzen Sie %2 an den Anfang des Pfads, und beenden Sie jenen Backfill oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>cannot suppress triggers for the backfill of %1: that would fire these triggers, which are enabled for replicas only: %2. Leave out --suppress-triggers.</source>
        <translation>Trigger können für den Backfill von %1 nicht unterdrückt werden: Das würde diese Trigger auslösen, die nur für Replikate aktiv sind: %2. Lassen Sie --suppress-triggers weg.</translation>
    </message>
    <message>
        <source>A backfill is open whose record this user may not read, so work may be left that this plan does not show. Plan as %1, or grant SELECT on _mortise_backfills.</source>
        <translation>Ein Backfill ist offen, dessen Eintrag dieser Benutzer nicht lesen darf. Es kann also Arbeit ausstehen, die dieser Plan nicht zeigt. Planen Sie als %1 oder erteilen Sie SELECT auf _mortise_backfills.</translation>
    </message>
    <message>
        <source>The backfill of %1 fires these triggers in spite of --suppress-triggers, since they are always enabled: %2.</source>
        <translation>Der Backfill von %1 löst diese Trigger trotz --suppress-triggers aus, da sie immer aktiv sind: %2.</translation>
    </message>
    <message>
        <source>Cannot connect to PostgreSQL. The reason is not shown, since it may quote the password.</source>
        <translation>Keine Verbindung zu PostgreSQL. Der Grund wird nicht gezeigt, da er das Passwort enthalten könnte.</translation>
    </message>
    <message>
        <source>A second connection to PostgreSQL was accepted, but got no answer.</source>
        <translation>Eine zweite Verbindung zu PostgreSQL wurde angenommen, erhielt aber keine Antwort.</translation>
    </message>
    <message>
        <source>If it goes through a pooler, make the pool larger or connect directly.</source>
        <translation>Falls sie über einen Pooler läuft, vergrößern Sie den Pool oder verbinden Sie sich direkt.</translation>
    </message>
    <message>
        <source>Nothing of this migration was run: %1</source>
        <translation>Nichts von dieser Migration wurde ausgeführt: %1</translation>
    </message>
    <message>
        <source>A new history begins in %1, though %2 has one and is on the search path too. If that is the one you mean, put %2 first on the path.</source>
        <translation>In %1 beginnt eine neue Historie, obwohl %2 eine hat und ebenfalls im Suchpfad steht. Falls Sie jene meinen, setzen Sie %2 an den Anfang des Pfads.</translation>
    </message>
    <message>
        <source>a new %1.%2 would hide %3.%2, since a namespace named after the role comes first on the search path. Set search_path to begin with the one that you mean, %3 or %1.</source>
        <translation>ein neues %1.%2 würde %3.%2 verdecken, da ein nach der Rolle benannter Namespace im Suchpfad zuerst kommt. Lassen Sie search_path mit dem gemeinten beginnen, %3 oder %1.</translation>
    </message>
    <message>
        <source>The new %1.%2 will hide %3.%2 from clients with this search path. If that is the one you mean, put %3 first on the path.</source>
        <translation>Das neue %1.%2 wird %3.%2 vor Clients mit diesem Suchpfad verdecken. Falls Sie jenes meinen, setzen Sie %3 an den Anfang des Pfads.</translation>
    </message>
    <message>
        <source>This migration would change %1, but that namespace has a history of its own and has run it already.</source>
        <translation>Diese Migration würde %1 ändern, aber jener Namespace hat eine eigene Historie und hat sie schon ausgeführt.</translation>
    </message>
    <message>
        <source>If that history is the one you mean, put its namespace first on the search path. If the change is due once for each namespace, take that one off the path.</source>
        <translation>Falls Sie jene Historie meinen, setzen Sie ihren Namespace an den Anfang des Suchpfads. Falls die Änderung für jeden Namespace einmal fällig ist, nehmen Sie jenen aus dem Pfad.</translation>
    </message>
    <message>
        <source>Run SET search_path first, beginning with the namespace that you mean.</source>
        <translation>Führen Sie zuerst SET search_path aus, beginnend mit dem gemeinten Namespace.</translation>
    </message>
    <message>
        <source>A new %s in %s would hide the one that is further along the search path.</source>
        <translation>Ein neues %s in %s würde das gleichnamige weiter hinten im Suchpfad verdecken.</translation>
    </message>
    <message>
        <source>This script was made for the namespace %s, but the search path begins with %s.</source>
        <translation>Dieses Skript wurde für den Namespace %s erstellt, aber der Suchpfad beginnt mit %s.</translation>
    </message>
    <message>
        <source>There is no %s in %s, so this script would change another namespace&apos;s.</source>
        <translation>Es gibt kein %s in %s, daher würde dieses Skript das eines anderen Namespace ändern.</translation>
    </message>
    <message>
        <source>New tables in %s, which is named after the role, would hide those in %s.</source>
        <translation>Neue Tabellen in %s, das nach der Rolle benannt ist, würden die in %s verdecken.</translation>
    </message>
    <message>
        <source>The search path begins with %1, but this project lives in %2, so a name without a namespace is taken to be there. For other clients, a table of the same name in %1 would hide it.</source>
        <translation>Der Suchpfad beginnt mit %1, aber dieses Projekt liegt in %2, daher wird ein Name ohne Namespace dort gesucht. Für andere Clients würde eine gleichnamige Tabelle in %1 ihn verdecken.</translation>
    </message>
    <message>
        <source>The namespaces %1 and %2 each hold a history of the same migrations, and the search path does not say which one is meant.</source>
        <translation>Die Namespaces %1 und %2 enthalten je eine Historie derselben Migrationen, und der Suchpfad sagt nicht, welche gemeint ist.</translation>
    </message>
    <message>
        <source>Look which of them has the real tables. Then drop the other&apos;s, with its _mortise_migrations, or set search_path to begin with the one that you mean.</source>
        <translation>Sehen Sie nach, welcher die echten Tabellen hat. Löschen Sie dann die des anderen samt _mortise_migrations, oder lassen Sie search_path mit dem gemeinten beginnen.</translation>
    </message>
    <message>
        <source>This project lives in %1, which is not first on the search path, and a pooler in transaction mode cannot keep another path.</source>
        <translation>Dieses Projekt liegt in %1, das im Suchpfad nicht zuerst kommt, und ein Pooler im Transaktionsmodus kann keinen anderen Pfad halten.</translation>
    </message>
    <message>
        <source>Connect to PostgreSQL directly, or set the role&apos;s search_path to begin with %1.</source>
        <translation>Verbinden Sie sich direkt mit PostgreSQL, oder lassen Sie den search_path der Rolle mit %1 beginnen.</translation>
    </message>
    <message>
        <source>syntax error at or near &quot;%1&quot;</source>
        <translation>Syntaxfehler bei „%1“</translation>
    </message>
    <message>
        <source>cannot add column %1: its default gives the existing rows no value (%2). Give them one with @backfill(…) or --backfill.</source>
        <translation>Spalte %1 kann nicht hinzugefügt werden: Ihr Standardwert gibt den vorhandenen Zeilen keinen Wert (%2). Geben Sie ihnen einen mit @backfill(…) oder --backfill.</translation>
    </message>
    <message>
        <source>cannot add column %1: its domain rejects the value that the existing rows would get (%2). Give it a default that the domain accepts.</source>
        <translation>Spalte %1 kann nicht hinzugefügt werden: Ihre Domain weist den Wert zurück, den die vorhandenen Zeilen bekämen (%2). Geben Sie ihr einen Standardwert, den die Domain annimmt.</translation>
    </message>
    <message>
        <source>cannot check the rows of %1, because the server stopped the query: %2. Try again once that cause is gone.</source>
        <translation>die Zeilen von %1 können nicht geprüft werden, weil der Server die Abfrage gestoppt hat: %2. Versuchen Sie es erneut, sobald die Ursache behoben ist.</translation>
    </message>
    <message>
        <source>After a failure nothing more is run. If you remove a part, keep its line that sets mortise.step.</source>
        <translation>Nach einem Fehler läuft nichts mehr. Wenn Sie einen Teil entfernen, behalten Sie seine Zeile, die mortise.step setzt.</translation>
    </message>
    <message>
        <source>%1 has rows, and this change was planned for an empty table. Export the plan from this database.</source>
        <translation>%1 hat Zeilen, und diese Änderung wurde für eine leere Tabelle geplant. Exportieren Sie den Plan aus dieser Datenbank.</translation>
    </message>
    <message>
        <source>Give %1 the same value whoever writes</source>
        <translation>%1 denselben Wert geben, gleich wer schreibt</translation>
    </message>
    <message>
        <source>Make room for the record of %1</source>
        <translation>Platz für den Eintrag von %1 schaffen</translation>
    </message>
    <message>
        <source>Note which values of %1 come from writers</source>
        <translation>Vermerken, welche Werte von %1 von Schreibern stammen</translation>
    </message>
    <message>
        <source>Remove the earlier fill triggers of %1</source>
        <translation>Frühere Fülltrigger von %1 entfernen</translation>
    </message>
    <message>
        <source>Hold back the default of %1 until the backfill ends</source>
        <translation>Standardwert von %1 bis zum Ende des Backfills zurückhalten</translation>
    </message>
    <message>
        <source>Notice a writer who sets %1 to the value that it has</source>
        <translation>Schreiber erkennen, die %1 auf den vorhandenen Wert setzen</translation>
    </message>
    <message>
        <source>Fill %1 for replication and bulk loads too</source>
        <translation>%1 auch bei Replikation und Massenimport füllen</translation>
    </message>
    <message>
        <source>Check that %1 is complete, before %2 is dropped</source>
        <translation>Prüfen, dass %1 vollständig ist, bevor %2 gelöscht wird</translation>
    </message>
    <message>
        <source>Check that %1 has followed every write</source>
        <translation>Prüfen, dass %1 jedem Schreibvorgang gefolgt ist</translation>
    </message>
    <message>
        <source>In %1, %2 differs from what its @backfill gives. It stays so when %3 is dropped, so update it first where that holds the newer value.</source>
        <translation>In %1 weicht %2 von dem ab, was sein @backfill ergibt. Das bleibt so, wenn %3 gelöscht wird. Aktualisieren Sie es also vorher, wo jenes den neueren Wert hat.</translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation>%1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>cannot drop %1: %2 is filled from it, and has no value in some rows that would get one. Fill those rows, or remove the @backfill if they are meant to stay empty.</source>
        <translation>%1 kann nicht gelöscht werden: %2 wird daraus gefüllt und hat in einigen Zeilen keinen Wert, die einen bekämen. Füllen Sie diese Zeilen, oder entfernen Sie das @backfill, wenn sie leer bleiben sollen.</translation>
    </message>
    <message>
        <source>cannot drop %1: the @backfill of %2 reads it, and cannot be checked (%3). Correct or remove that annotation.</source>
        <translation>%1 kann nicht gelöscht werden: Das @backfill von %2 liest es und lässt sich nicht prüfen (%3). Korrigieren oder entfernen Sie diese Annotation.</translation>
    </message>
    <message>
        <source>cannot drop %1 and keep the fill trigger that reads it. Prune it after &apos;mortise backfill finish&apos;.</source>
        <translation>%1 kann nicht gelöscht werden, solange der Fülltrigger bleibt, der es liest. Entfernen Sie es nach &apos;mortise backfill finish&apos;.</translation>
    </message>
    <message>
        <source>The backfill of %1 looks up %2, which is dropped, and does not follow writes to it. Stop those writes first.</source>
        <translation>Der Backfill von %1 schlägt in %2 nach, das gelöscht wird, und folgt Schreibvorgängen dort nicht. Stoppen Sie diese zuerst.</translation>
    </message>
    <message>
        <source>Gather the statistics of %1 again</source>
        <translation>Statistiken von %1 neu erheben</translation>
    </message>
    <message>
        <source>Column %1 gets a new sequence. It takes over the increment and limits of the old one, so it counts up by one only if that did.</source>
        <translation>Spalte %1 bekommt eine neue Sequenz. Sie übernimmt Schrittweite und Grenzen der alten, zählt also nur dann um eins hoch, wenn jene es tat.</translation>
    </message>
    <message>
        <source>cannot change %1 in this way: it is the table&apos;s replica identity, which must be unique, immediate, whole and on required columns. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>%1 kann so nicht geändert werden: Es ist die Replica Identity der Tabelle, die eindeutig, sofort geprüft, vollständig und auf Pflichtspalten sein muss. Wählen Sie zuerst eine andere mit ALTER TABLE … REPLICA IDENTITY.</translation>
    </message>
    <message>
        <source>Give %1 the settings of the index that it replaces</source>
        <translation>%1 die Einstellungen des ersetzten Index geben</translation>
    </message>
    <message>
        <source>Remove the mark that an interrupted run put on %1</source>
        <translation>Markierung entfernen, die ein unterbrochener Lauf an %1 gesetzt hat</translation>
    </message>
    <message>
        <source>Column %1.%2 is declared optional, but the constraint %3 rejects new NULLs. Declare it required, or drop that constraint.</source>
        <translation>Spalte %1.%2 ist als optional deklariert, aber der Constraint %3 weist neue NULL-Werte zurück. Deklarieren Sie sie als Pflichtspalte oder löschen Sie den Constraint.</translation>
    </message>
    <message>
        <source>Writers of %1 also wait for as long as %2 is scanned or rewritten, because one transaction must lock them all.</source>
        <translation>Schreiber von %1 warten ebenfalls, solange %2 gelesen oder neu geschrieben wird, weil eine Transaktion alle sperren muss.</translation>
    </message>
    <message>
        <source>So that they can go on inserting, these roles are granted USAGE on the new sequence of %1: %2.</source>
        <translation>Damit sie weiter einfügen können, erhalten diese Rollen USAGE auf die neue Sequenz von %1: %2.</translation>
    </message>
    <message>
        <source>These roles have privileges on single columns of %1, and get none on a new one: %2. Grant it to them if they need it, as SELECT * does.</source>
        <translation>Diese Rollen haben Rechte auf einzelne Spalten von %1 und bekommen keine auf eine neue: %2. Erteilen Sie sie, falls sie gebraucht werden, etwa für SELECT *.</translation>
    </message>
    <message>
        <source>%1 is made anew, and will belong to this user. To keep its owner %2, grant that role CREATE on the namespace first.</source>
        <translation>%1 wird neu angelegt und gehört dann diesem Benutzer. Um den Eigentümer %2 zu behalten, erteilen Sie dieser Rolle zuerst CREATE auf den Namespace.</translation>
    </message>
    <message>
        <source>%1 is made anew outside its tablespace %2. To keep it there, grant this user CREATE on the tablespace first.</source>
        <translation>%1 wird außerhalb seines Tablespace %2 neu angelegt. Damit es dort bleibt, erteilen Sie diesem Benutzer zuerst CREATE auf den Tablespace.</translation>
    </message>
    <message>
        <source>A prepared statement that returns %1 fails after the change of type, until its client prepares it again. Have such clients reconnect.</source>
        <translation>Eine vorbereitete Anweisung, die %1 liefert, schlägt nach der Typänderung fehl, bis ihr Client sie neu vorbereitet. Lassen Sie solche Clients neu verbinden.</translation>
    </message>
    <message>
        <source>After the rewrite, %1 looks empty to a REPEATABLE READ or SERIALIZABLE transaction whose snapshot is older. Let such transactions end first.</source>
        <translation>Nach dem Neuschreiben wirkt %1 leer für eine Transaktion in REPEATABLE READ oder SERIALIZABLE mit älterem Snapshot. Lassen Sie solche Transaktionen zuerst enden.</translation>
    </message>
    <message>
        <source>cannot recreate %1: that would take it out of publication %2. Remove it from the publication first, and add it again afterwards.</source>
        <translation>%1 kann nicht neu angelegt werden: Das nähme die Tabelle aus der Publikation %2. Entfernen Sie sie zuerst daraus und fügen Sie sie danach wieder hinzu.</translation>
    </message>
    <message>
        <source>cannot make %1.%2 part of the replica identity: publication %3 does not send that column, so updates and deletes would fail. Have it sent with ALTER PUBLICATION, or choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>%1.%2 kann nicht Teil der Replica Identity werden: Die Publikation %3 sendet diese Spalte nicht, daher würden Änderungen und Löschungen fehlschlagen. Lassen Sie sie mit ALTER PUBLICATION senden, oder wählen Sie zuerst eine andere Identity mit ALTER TABLE … REPLICA IDENTITY.</translation>
    </message>
    <message>
        <source>cannot take %1.%2 out of the replica identity: publication %3 filters rows by it, so updates and deletes would fail. Change that filter, or choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>%1.%2 kann nicht aus der Replica Identity genommen werden: Die Publikation %3 filtert Zeilen danach, daher würden Änderungen und Löschungen fehlschlagen. Ändern Sie den Filter, oder wählen Sie zuerst eine andere Identity mit ALTER TABLE … REPLICA IDENTITY.</translation>
    </message>
    <message>
        <source>The new table %1 becomes part of publication %2. Create it on each subscriber first, or its first row stops their replication.</source>
        <translation>Die neue Tabelle %1 wird Teil der Publikation %2. Legen Sie sie zuerst auf jedem Abonnenten an, sonst stoppt ihre erste Zeile dessen Replikation.</translation>
    </message>
    <message>
        <source>Table %1 is published and has no replica identity, so its updates and deletes will fail. Give it a primary key, or set one with ALTER TABLE … REPLICA IDENTITY.</source>
        <translation>Tabelle %1 ist publiziert und hat keine Replica Identity, daher werden Änderungen und Löschungen fehlschlagen. Geben Sie ihr einen Primärschlüssel, oder setzen Sie eine mit ALTER TABLE … REPLICA IDENTITY.</translation>
    </message>
    <message>
        <source>Table %1 is in publication %2, and schema changes are not replicated. Change each subscriber too, or its replication may stop: add columns and relax rules there first, and rename or change types on both sides at once.</source>
        <translation>Tabelle %1 ist in der Publikation %2, und Schemaänderungen werden nicht repliziert. Ändern Sie auch jeden Abonnenten, sonst kann seine Replikation stoppen: Fügen Sie Spalten dort zuerst hinzu und lockern Sie Regeln dort zuerst; Namen und Typen ändern Sie auf beiden Seiten zugleich.</translation>
    </message>
    <message>
        <source>Table %1 gets its rows from a subscription. Replication stops at a row of the publisher that no longer fits, so drop, rename or restrict nothing here before the publisher has.</source>
        <translation>Tabelle %1 bekommt ihre Zeilen aus einem Abonnement. Die Replikation stoppt an einer Zeile der Quelle, die nicht mehr passt. Löschen, benennen oder beschränken Sie hier also nichts, bevor die Quelle es getan hat.</translation>
    </message>
    <message>
        <source>cannot backfill %1: it fires trigger %2, which names %3, and this plan renames that. Apply the rename and change the trigger first, or pass --suppress-triggers.</source>
        <translation>kein Backfill für %1 möglich: Er löst den Trigger %2 aus, der %3 nennt, und dieser Plan benennt das um. Wenden Sie zuerst die Umbenennung an und ändern Sie den Trigger, oder geben Sie --suppress-triggers an.</translation>
    </message>
    <message>
        <source>cannot run the step &apos;%1&apos;, because these depend on what it drops or changes: %2. Change or drop them first; Mortise never uses CASCADE.</source>
        <translation>der Schritt &apos;%1&apos; kann nicht laufen, weil dies von dem abhängt, was er löscht oder ändert: %2. Ändern oder löschen Sie es zuerst; Mortise verwendet nie CASCADE.</translation>
    </message>
    <message>
        <source>the database rejects the SQL for the step &apos;%1&apos;: %2. Correct it in the schema file, or first change what is in its way.</source>
        <translation>die Datenbank weist das SQL für den Schritt &apos;%1&apos; zurück: %2. Korrigieren Sie es in der Schemadatei, oder ändern Sie zuerst, was im Weg steht.</translation>
    </message>
    <message>
        <source>this database rejects the SQL for the step &apos;%1&apos;: %2. Change what is in its way, or correct the migration.</source>
        <translation>diese Datenbank weist das SQL für den Schritt &apos;%1&apos; zurück: %2. Ändern Sie, was im Weg steht, oder korrigieren Sie die Migration.</translation>
    </message>
    <message>
        <source>cannot build index %1: its expression fails for some rows of %2. Change those rows, or leave them out of the index with WHERE.</source>
        <translation>Index %1 kann nicht aufgebaut werden: Sein Ausdruck schlägt für einige Zeilen von %2 fehl. Ändern Sie diese Zeilen, oder nehmen Sie sie mit WHERE vom Index aus.</translation>
    </message>
    <message>
        <source>cannot build index %1: some rows of %2 have a key that is too big for a B-tree. Shorten those values, or index a hash of them, such as md5(…).</source>
        <translation>Index %1 kann nicht aufgebaut werden: Einige Zeilen von %2 haben einen Schlüssel, der für einen B-Baum zu groß ist. Kürzen Sie diese Werte, oder indizieren Sie einen Hash davon, etwa md5(…).</translation>
    </message>
    <message>
        <source>The plan ran on the copy. The result matches the schema file, apart from what was left out.</source>
        <translation>Der Plan lief auf der Kopie. Das Ergebnis entspricht der Schemadatei, bis auf das Ausgelassene.</translation>
    </message>
    <message>
        <source>The tables of steps %1 to %2 are too busy to be locked all at once, so these steps run in %3 transactions.</source>
        <translation>Die Tabellen der Schritte %1 bis %2 sind zu beschäftigt, um alle zugleich gesperrt zu werden, daher laufen diese Schritte in %3 Transaktionen.</translation>
    </message>
    <message>
        <source>The name that this step needs belongs to something with another definition.</source>
        <translation>Der Name, den dieser Schritt braucht, gehört zu etwas mit anderer Definition.</translation>
    </message>
    <message>
        <source>Rename or drop that object, or choose another name, then run this again.</source>
        <translation>Benennen Sie jenes Objekt um oder löschen Sie es, oder wählen Sie einen anderen Namen, und starten Sie dann erneut.</translation>
    </message>
    <message>
        <source>The statement ran, but the database does not show its effect.</source>
        <translation>Die Anweisung lief, aber die Datenbank zeigt ihre Wirkung nicht.</translation>
    </message>
    <message>
        <source>Check whether something else has its name, or has undone it, then run this again.</source>
        <translation>Prüfen Sie, ob etwas anderes den Namen trägt oder sie rückgängig gemacht hat, und starten Sie dann erneut.</translation>
    </message>
    <message>
        <source>the %1 seems to use %2, and cannot be checked here: %3. Change or drop it first, or keep what it uses.</source>
        <translation>%1 scheint %2 zu verwenden und lässt sich hier nicht prüfen: %3. Ändern oder löschen Sie es zuerst, oder behalten Sie, was es verwendet.</translation>
    </message>
    <message>
        <source>If your application or a newer SQLite has the collation, function or module that this needs, export the SQL with --no-preflight and run it there.</source>
        <translation>Wenn Ihre Anwendung oder ein neueres SQLite die nötige Sortierfolge, Funktion oder das Modul hat, exportieren Sie das SQL mit --no-preflight und führen Sie es dort aus.</translation>
    </message>
    <message>
        <source>This SQL is not one statement.</source>
        <translation>Dieses SQL ist nicht eine einzelne Anweisung.</translation>
    </message>
    <message>
        <source>This SQL has a parameter that is given no value.</source>
        <translation>Dieses SQL hat einen Parameter ohne Wert.</translation>
    </message>
    <message>
        <source>%1 holds a definition that SQLite %2 cannot read. A newer SQLite may have written it.</source>
        <translation>%1 enthält eine Definition, die SQLite %2 nicht lesen kann. Sie stammt vielleicht von einem neueren SQLite.</translation>
    </message>
    <message>
        <source>Run Mortise with a SQLite library as new as your application&apos;s, or write that definition in the older syntax.</source>
        <translation>Führen Sie Mortise mit einer SQLite-Bibliothek aus, die so neu ist wie die Ihrer Anwendung, oder schreiben Sie die Definition in der älteren Syntax.</translation>
    </message>
    <message>
        <source>The schema stands for bytes that are not UTF-8, which a file of SQL cannot keep.</source>
        <translation>Das Schema steht für Bytes, die kein UTF-8 sind und die eine SQL-Datei nicht bewahren kann.</translation>
    </message>
    <message>
        <source>Use mortise apply, which keeps them.</source>
        <translation>Nutzen Sie mortise apply, das sie bewahrt.</translation>
    </message>
    <message>
        <source>This SQL stands for bytes that are not UTF-8. Run it with mortise migrate.</source>
        <translation>Dieses SQL steht für Bytes, die kein UTF-8 sind. Führen Sie es mit mortise migrate aus.</translation>
    </message>
    <message>
        <source>Some rows of %1 still lack their %2. A trigger may have skipped them; run mortise apply.</source>
        <translation>Einigen Zeilen von %1 fehlt noch %2. Ein Trigger hat sie vielleicht übersprungen; führen Sie mortise apply aus.</translation>
    </message>
    <message>
        <source>Check that every row of %1 has its %2</source>
        <translation>Prüfen, dass jede Zeile von %1 einen Wert für %2 hat</translation>
    </message>
    <message>
        <source>Bring %1.%2 up to date with the rows that it looks up</source>
        <translation>%1.%2 auf den Stand der nachgeschlagenen Zeilen bringen</translation>
    </message>
    <message>
        <source>%1.%2 is filled from something that this plan drops, and has no value in some rows that would get one. Fill those rows, or remove the @backfill if they are meant to stay empty.</source>
        <translation>%1.%2 wird aus etwas gefüllt, das dieser Plan löscht, und hat in einigen Zeilen keinen Wert, die einen bekämen. Füllen Sie diese Zeilen, oder entfernen Sie das @backfill, wenn sie leer bleiben sollen.</translation>
    </message>
    <message>
        <source>Rows that were written during the backfill of %1 give values that do not fit its type. Mend those rows, or give them a value of their own.</source>
        <translation>Zeilen, die während des Backfills von %1 geschrieben wurden, ergeben Werte, die nicht zum Typ passen. Korrigieren Sie diese Zeilen, oder geben Sie ihnen einen eigenen Wert.</translation>
    </message>
    <message>
        <source>Check that every value that %1 was given fits its type</source>
        <translation>Prüfen, dass jeder Wert, den %1 bekam, zum Typ passt</translation>
    </message>
    <message>
        <source>%1 is out of step with %2 in some rows, as after a write with triggers off. Give it the right value in those rows, or NULL to have it worked out again.</source>
        <translation>%1 stimmt in einigen Zeilen nicht mit %2 überein, etwa nach Schreiben ohne Trigger. Geben Sie dort den richtigen Wert ein, oder NULL, damit er neu berechnet wird.</translation>
    </message>
    <message>
        <source>The backfill of %1 was open when this SQL was written, and is not now. Plan again.</source>
        <translation>Der Backfill von %1 war offen, als dieses SQL geschrieben wurde, und ist es nicht mehr. Planen Sie erneut.</translation>
    </message>
    <message>
        <source>Check that the backfill of %1 is still open</source>
        <translation>Prüfen, dass der Backfill von %1 noch offen ist</translation>
    </message>
    <message>
        <source>Check that the backfill of %1 finds what it reads</source>
        <translation>Prüfen, dass der Backfill von %1 findet, was er liest</translation>
    </message>
    <message>
        <source>Make the table that holds the options for %1</source>
        <translation>Tabelle für die Optionen von %1 anlegen</translation>
    </message>
    <message>
        <source>Record the options for %1</source>
        <translation>Optionen von %1 festhalten</translation>
    </message>
    <message>
        <source>Make the table that marks writers&apos; own values of %1</source>
        <translation>Tabelle anlegen, die eigene Werte von Schreibern in %1 markiert</translation>
    </message>
    <message>
        <source>Keep VACUUM from renumbering the rows of %1</source>
        <translation>VACUUM daran hindern, die Zeilen von %1 neu zu nummerieren</translation>
    </message>
    <message>
        <source>Mark the values that writers have given %1 so far</source>
        <translation>Werte markieren, die Schreiber %1 bisher gegeben haben</translation>
    </message>
    <message>
        <source>Note the rows in which a writer sets %1</source>
        <translation>Zeilen vermerken, in denen ein Schreiber %1 setzt</translation>
    </message>
    <message>
        <source>Forget which values of %1 writers gave</source>
        <translation>Vergessen, welche Werte von %1 von Schreibern stammen</translation>
    </message>
    <message>
        <source>Drop the table that held the options for %1</source>
        <translation>Tabelle mit den Optionen von %1 löschen</translation>
    </message>
    <message>
        <source>Make sure of the table that holds the progress of backfills</source>
        <translation>Tabelle für den Fortschritt von Backfills sicherstellen</translation>
    </message>
    <message>
        <source>The key of %1 cannot change while the backfill of %1.%2 is open.</source>
        <translation>Der Schlüssel von %1 kann sich nicht ändern, solange der Backfill von %1.%2 offen ist.</translation>
    </message>
    <message>
        <source>Change it in a plan of its own, before the backfill begins or after it is finished.</source>
        <translation>Ändern Sie ihn in einem eigenen Plan, vor dem Backfill oder nach dessen Abschluss.</translation>
    </message>
    <message>
        <source>A script has no loops, so %1.%2 is filled in at most %3 batches. On more than %4 rows, they are larger than --batch-size.</source>
        <translation>Ein Skript hat keine Schleifen, daher wird %1.%2 in höchstens %3 Batches gefüllt. Bei mehr als %4 Zeilen sind sie größer als --batch-size.</translation>
    </message>
    <message>
        <source>--batch-pause has no effect here: SQL cannot sleep. Each batch is followed by a short rest.</source>
        <translation>--batch-pause hat hier keine Wirkung: SQL kann nicht schlafen. Auf jeden Batch folgt eine kurze Pause.</translation>
    </message>
    <message>
        <source>--suppress-triggers uses .dbconfig, which only the sqlite3 program knows.</source>
        <translation>--suppress-triggers verwendet .dbconfig, das nur das Programm sqlite3 kennt.</translation>
    </message>
    <message>
        <source>--lock-wait and --lock-attempts have no effect here: each transaction waits up to 10 s for the file.</source>
        <translation>--lock-wait und --lock-attempts haben hier keine Wirkung: Jede Transaktion wartet bis zu 10 s auf die Datei.</translation>
    </message>
    <message>
        <source>The step &quot;%1&quot; holds bytes that are not UTF-8, which an exported file cannot keep.</source>
        <translation>Der Schritt „%1“ enthält Bytes, die kein UTF-8 sind und die eine exportierte Datei nicht bewahren kann.</translation>
    </message>
    <message>
        <source>Use mortise apply or a migration, which keep them.</source>
        <translation>Nutzen Sie mortise apply oder eine Migration, die sie bewahren.</translation>
    </message>
    <message>
        <source>Should it run without -bail, nothing after an error runs either: a comment that joins two
statements makes them fail together, and no part begins unless the one before it has ended.</source>
        <translation>Auch ohne -bail läuft nach einem Fehler nichts mehr: Ein Kommentar, der zwei Anweisungen
verbindet, lässt sie gemeinsam scheitern, und kein Teil beginnt, bevor der vorige beendet ist.</translation>
    </message>
    <message>
        <source>The table %1 has rows, and was empty when this SQL was written. Plan again, so that they are filled.</source>
        <translation>Die Tabelle %1 hat Zeilen und war leer, als dieses SQL geschrieben wurde. Planen Sie erneut, damit sie gefüllt werden.</translation>
    </message>
    <message>
        <source>Check that %1 is still empty</source>
        <translation>Prüfen, dass %1 noch leer ist</translation>
    </message>
    <message>
        <source>An earlier release began the backfill of %1.%2, and may have missed updates to what this plan drops. That cannot be checked for %3. To have a row worked out again, set its %2 to NULL before you apply.</source>
        <translation>Eine frühere Version hat den Backfill von %1.%2 begonnen und kann Änderungen an dem verpasst haben, was dieser Plan löscht. Für %3 lässt sich das nicht prüfen. Damit eine Zeile neu berechnet wird, setzen Sie vor dem Anwenden ihr %2 auf NULL.</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 reads %3.</source>
        <translation>Der Backfill von %1.%2 liest %3.</translation>
    </message>
    <message>
        <source>Finish or abort that one first.</source>
        <translation>Beenden Sie zuerst jenen oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>Every step is applied. %1 change was left out.</source>
        <translation>Alle Schritte sind angewendet. %1 Änderung wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Every step is applied. %1 changes were left out.</source>
        <translation>Alle Schritte sind angewendet. %1 Änderungen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Every step is applied. %1 object could not be compared.</source>
        <translation>Alle Schritte sind angewendet. %1 Objekt konnte nicht verglichen werden.</translation>
    </message>
    <message>
        <source>Every step is applied. %1 objects could not be compared.</source>
        <translation>Alle Schritte sind angewendet. %1 Objekte konnten nicht verglichen werden.</translation>
    </message>
    <message>
        <source>Every step is applied, and the database is in sync with the file.</source>
        <translation>Alle Schritte sind angewendet, und die Datenbank ist mit der Datei synchron.</translation>
    </message>
    <message>
        <source>materialized</source>
        <translation>materialisiert</translation>
    </message>
    <message>
        <source>%1 view</source>
        <translation>%1 View</translation>
    </message>
    <message>
        <source>%1 views</source>
        <translation>%1 Views</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Nicht verglichen</translation>
    </message>
    <message>
        <source>The database could not compare the two: %1</source>
        <translation>Die Datenbank konnte die beiden nicht vergleichen: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>%1 more lines</source>
        <translation>%1 weitere Zeilen</translation>
    </message>
    <message>
        <source>%1 unchanged lines</source>
        <translation>%1 unveränderte Zeilen</translation>
    </message>
    <message>
        <source>The %1 %2 goes, with %3 row.</source>
        <translation>%1 %2 wird mit %3 Zeile gelöscht.</translation>
    </message>
    <message>
        <source>The %1 %2 goes, with %3 rows.</source>
        <translation>%1 %2 wird mit %3 Zeilen gelöscht.</translation>
    </message>
    <message>
        <source>%1 object not compared</source>
        <translation>%1 Objekt nicht verglichen</translation>
    </message>
    <message>
        <source>%1 objects not compared</source>
        <translation>%1 Objekte nicht verglichen</translation>
    </message>
    <message>
        <source>another answer to NULL</source>
        <translation>andere Reaktion auf NULL</translation>
    </message>
    <message>
        <source>Make %1 stop inheriting from %2</source>
        <translation>%1 nicht mehr von %2 erben lassen</translation>
    </message>
    <message>
        <source>Make %1 inherit from %2</source>
        <translation>%1 von %2 erben lassen</translation>
    </message>
    <message>
        <source>Detach partition %1 from %2</source>
        <translation>Partition %1 von %2 abhängen</translation>
    </message>
    <message>
        <source>Attach %1 to %2 as a partition</source>
        <translation>%1 als Partition an %2 anhängen</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
    <message>
        <source>Drop %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>%1 anlegen</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>%1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>The database has objects that the schema file does not declare, so this migration does not create them: %1. Declare them (&apos;mortise import --all&apos; shows how), or add their SQL to it.</source>
        <translation>Die Datenbank hat Objekte, die die Schemadatei nicht deklariert, daher legt diese Migration sie nicht an: %1. Deklarieren Sie sie (&apos;mortise import --all&apos; zeigt, wie) oder ergänzen Sie die Migration um ihr SQL.</translation>
    </message>
    <message>
        <source>What they do to privileges or owners may not show on an empty database.</source>
        <translation>Was sie an Rechten oder Eigentümern ändern, zeigt sich auf einer leeren Datenbank womöglich nicht.</translation>
    </message>
    <message>
        <source>The column&apos;s comment, on PostgreSQL.</source>
        <translation>Der Kommentar der Spalte, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>The options of the sequence that numbers the column, on PostgreSQL.</source>
        <translation>Die Optionen der Sequenz, die die Spalte nummeriert, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>How PostgreSQL samples and stores the column.</source>
        <translation>Wie PostgreSQL Stichproben der Spalte nimmt und sie speichert.</translation>
    </message>
    <message>
        <source>What SQLite does when a required column is given NULL.</source>
        <translation>Was SQLite tut, wenn eine Pflichtspalte NULL erhält.</translation>
    </message>
    <message>
        <source>The table inherits from those of these models, on PostgreSQL.</source>
        <translation>Die Tabelle erbt von den Tabellen dieser Modelle, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>Renames the table or the enum that had this name, keeping its data.</source>
        <translation>Benennt die Tabelle oder das Enum dieses früheren Namens um; die Daten bleiben erhalten.</translation>
    </message>
    <message>
        <source>The comment of the table or the enum, on PostgreSQL.</source>
        <translation>Der Kommentar der Tabelle oder des Enums, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>Only policies give access to the rows, on PostgreSQL.</source>
        <translation>Nur Policies geben Zugriff auf die Zeilen, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>PostgreSQL writes the table faster, and empties it after a crash.</source>
        <translation>PostgreSQL schreibt die Tabelle schneller und leert sie nach einem Absturz.</translation>
    </message>
    <message>
        <source>The table&apos;s storage parameters, on PostgreSQL.</source>
        <translation>Die Speicherparameter der Tabelle, unter PostgreSQL.</translation>
    </message>
    <message>
        <source>What identifies a changed row to PostgreSQL&apos;s subscribers.</source>
        <translation>Woran die Abonnenten von PostgreSQL eine geänderte Zeile erkennen.</translation>
    </message>
    <message>
        <source>The index by which PostgreSQL&apos;s CLUSTER sorts the table.</source>
        <translation>Der Index, nach dem CLUSTER in PostgreSQL die Tabelle sortiert.</translation>
    </message>
    <message>
        <source>The constant below declares views, functions or other objects, in SQL.</source>
        <translation>Die folgende Konstante deklariert Views, Funktionen oder andere Objekte in SQL.</translation>
    </message>
    <message>
        <source>These files declare views, functions or other objects, in SQL.</source>
        <translation>Diese Dateien deklarieren Views, Funktionen oder andere Objekte in SQL.</translation>
    </message>
    <message>
        <source>Undeclared objects of these kinds are listed, and can be pruned.</source>
        <translation>Nicht deklarierte Objekte dieser Arten werden aufgelistet und können entfernt werden.</translation>
    </message>
    <message>
        <source>The namespaces in which what is undeclared is listed, and can be pruned.</source>
        <translation>Die Namespaces, in denen nicht Deklariertes aufgelistet wird und entfernt werden kann.</translation>
    </message>
    <message>
        <source>This change would take an @@sql, @@include, @@manage or @@namespaces with it.</source>
        <translation>Diese Änderung würde ein @@sql, @@include, @@manage oder @@namespaces mit entfernen.</translation>
    </message>
    <message>
        <source>%1 takes exactly one argument, as in %2.</source>
        <translation>%1 nimmt genau ein Argument, wie in %2.</translation>
    </message>
    <message>
        <source>%1 is optional, so it cannot have @onNull.</source>
        <translation>%1 ist optional und kann daher kein @onNull haben.</translation>
    </message>
    <message>
        <source>This text is too long, or is made of itself.</source>
        <translation>Dieser Text ist zu lang oder enthält sich selbst.</translation>
    </message>
    <message>
        <source>Mortise runs no code, so it cannot tell what text this gives. Write the SQL out, or name a constant that holds a string.</source>
        <translation>Mortise führt keinen Code aus und kann daher nicht wissen, welchen Text dies ergibt. Schreiben Sie das SQL aus oder nennen Sie eine Konstante, die einen String enthält.</translation>
    </message>
    <message>
        <source>Only running %1 would tell what it makes of this value. Use String.raw instead.</source>
        <translation>Was %1 aus diesem Wert macht, zeigt sich erst beim Ausführen. Verwenden Sie stattdessen String.raw.</translation>
    </message>
    <message>
        <source>TypeScript drops the backslash of %1 here. Use String.raw to keep it.</source>
        <translation>TypeScript verwirft hier den Backslash von %1. Mit String.raw bleibt er erhalten.</translation>
    </message>
    <message>
        <source>The option set needs onDelete: setNull or setDefault.</source>
        <translation>Die Option set erfordert onDelete: setNull oder setDefault.</translation>
    </message>
    <message>
        <source>%1 has no meaning in an enum, which takes @@enum, @@was, @@comment, @@ignore and, on a member, @was.</source>
        <translation>%1 hat in einem Enum keine Bedeutung; dort gelten @@enum, @@was, @@comment, @@ignore und, an einem Member, @was.</translation>
    </message>
    <message>
        <source>A comment cannot hold a zero character.</source>
        <translation>Ein Kommentar darf kein Nullzeichen enthalten.</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number.</source>
        <translation>Die Option %1 erwartet eine ganze Zahl.</translation>
    </message>
    <message>
        <source>The option %1 cannot be zero.</source>
        <translation>Die Option %1 darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>%1 declares no index %2, so the database must have it.</source>
        <translation>%1 deklariert keinen Index %2, daher muss die Datenbank ihn haben.</translation>
    </message>
    <message>
        <source>%1 has no sequence of its own. Give it @identity or @serial.</source>
        <translation>%1 hat keine eigene Sequenz. Ergänzen Sie @identity oder @serial.</translation>
    </message>
    <message>
        <source>%1 has no effect, since only other names are imported from this file. Take it in whole with export * from.</source>
        <translation>%1 bleibt ohne Wirkung, da aus dieser Datei nur andere Namen importiert werden. Übernehmen Sie sie ganz mit export * from.</translation>
    </message>
    <message>
        <source>%1 does not take &quot;%2&quot;. It takes: %3.</source>
        <translation>%1 akzeptiert „%2“ nicht. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>@@sql marks no constant. Put it above one at the top level, as in const views = String.raw`CREATE VIEW …`.</source>
        <translation>@@sql markiert keine Konstante. Setzen Sie es über eine Konstante der obersten Ebene, wie const views = String.raw`CREATE VIEW …`.</translation>
    </message>
    <message>
        <source>SQL cannot hold a zero character. Remove it.</source>
        <translation>SQL darf kein Nullzeichen enthalten. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>%1 is a folder. Name its files, as in @@include(%2).</source>
        <translation>%1 ist ein Ordner. Nennen Sie seine Dateien, wie in @@include(%2).</translation>
    </message>
    <message>
        <source>No file matches %1. Check the pattern, which starts at this file&apos;s folder.</source>
        <translation>Keine Datei passt zu %1. Prüfen Sie das Muster; es geht vom Ordner dieser Datei aus.</translation>
    </message>
    <message>
        <source>There is no file %1 to include. Check the path, which starts at this file&apos;s folder.</source>
        <translation>Die einzubindende Datei %1 gibt es nicht. Prüfen Sie den Pfad; er geht vom Ordner dieser Datei aus.</translation>
    </message>
    <message>
        <source>%1 has no effect after other words. Give it a line of its own.</source>
        <translation>%1 bleibt nach anderen Wörtern ohne Wirkung. Setzen Sie es in eine eigene Zeile.</translation>
    </message>
    <message>
        <source>%1 is not part of this foreign key.</source>
        <translation>%1 gehört nicht zu diesem Fremdschlüssel.</translation>
    </message>
    <message>
        <source>%1 would inherit from itself.</source>
        <translation>%1 würde von sich selbst erben.</translation>
    </message>
    <message>
        <source>A partitioned table takes no part in inheritance. Declare a partition in @@sql, as CREATE TABLE … PARTITION OF.</source>
        <translation>Eine partitionierte Tabelle kann weder erben noch vererben. Deklarieren Sie eine Partition in @@sql, als CREATE TABLE … PARTITION OF.</translation>
    </message>
    <message>
        <source>%1 must have the type that it has in %2.</source>
        <translation>%1 muss denselben Typ haben wie in %2.</translation>
    </message>
    <message>
        <source>This line has a no-break space, which SQL takes for a letter. Use a plain one.</source>
        <translation>Diese Zeile enthält ein geschütztes Leerzeichen, das SQL als Buchstaben liest. Verwenden Sie ein gewöhnliches.</translation>
    </message>
    <message>
        <source>The database also holds these. This file does not declare them, and every plan leaves them alone:</source>
        <translation>Die Datenbank enthält außerdem Folgendes. Diese Datei deklariert es nicht, und kein Plan rührt es an:</translation>
    </message>
    <message>
        <source>&apos;mortise import --all&apos; also declares views, functions, grants and the like.</source>
        <translation>&apos;mortise import --all&apos; deklariert auch Views, Funktionen, Berechtigungen und Ähnliches.</translation>
    </message>
    <message>
        <source>These lie in other namespaces, and must exist before this file can be applied:</source>
        <translation>Folgendes liegt in anderen Namespaces und muss vorhanden sein, bevor diese Datei angewendet werden kann:</translation>
    </message>
    <message>
        <source>namespace</source>
        <translation>Namespace</translation>
    </message>
    <message>
        <source>extension</source>
        <translation>Erweiterung</translation>
    </message>
    <message>
        <source>collation</source>
        <translation>Collation</translation>
    </message>
    <message>
        <source>enum</source>
        <translation>Enum</translation>
    </message>
    <message>
        <source>domain</source>
        <translation>Domain</translation>
    </message>
    <message>
        <source>composite type</source>
        <translation>Verbundtyp</translation>
    </message>
    <message>
        <source>range type</source>
        <translation>Bereichstyp</translation>
    </message>
    <message>
        <source>sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>Prozedur</translation>
    </message>
    <message>
        <source>aggregate</source>
        <translation>Aggregat</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>partition</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>inheritance</source>
        <translation>Vererbung</translation>
    </message>
    <message>
        <source>view</source>
        <translation>View</translation>
    </message>
    <message>
        <source>materialized view</source>
        <translation>Materialized View</translation>
    </message>
    <message>
        <source>virtual table</source>
        <translation>virtuelle Tabelle</translation>
    </message>
    <message>
        <source>index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>Constraint</translation>
    </message>
    <message>
        <source>exclusion constraint</source>
        <translation>Exclusion-Constraint</translation>
    </message>
    <message>
        <source>statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>policy</source>
        <translation>Policy</translation>
    </message>
    <message>
        <source>row security</source>
        <translation>Row-Level Security</translation>
    </message>
    <message>
        <source>persistence</source>
        <translation>Persistenz</translation>
    </message>
    <message>
        <source>storage parameters</source>
        <translation>Speicherparameter</translation>
    </message>
    <message>
        <source>replica identity</source>
        <translation>Replica Identity</translation>
    </message>
    <message>
        <source>clustering</source>
        <translation>Clustering</translation>
    </message>
    <message>
        <source>sequence options</source>
        <translation>Sequenzoptionen</translation>
    </message>
    <message>
        <source>column settings</source>
        <translation>Spalteneinstellungen</translation>
    </message>
    <message>
        <source>owner</source>
        <translation>Eigentümer</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>grant</source>
        <translation>Berechtigung</translation>
    </message>
    <message>
        <source>default privileges</source>
        <translation>Standardrechte</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because that needs %2 as this plan makes it. The database checks them when the step runs.</source>
        <translation>Die Zeilen konnten für %1 nicht vorab geprüft werden, weil dazu %2 in der Form nötig ist, die erst dieser Plan herstellt. Die Datenbank prüft sie, wenn der Schritt läuft.</translation>
    </message>
    <message>
        <source>What %1 held cannot be brought back.</source>
        <translation>Der Inhalt von %1 lässt sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>The database may differ from the file in %1, which could not be compared: %2</source>
        <translation>Die Datenbank weicht bei %1 womöglich von der Datei ab; ein Vergleich war nicht möglich: %2</translation>
    </message>
    <message>
        <source>No changes were found in what could be compared.</source>
        <translation>In dem, was sich vergleichen ließ, wurden keine Änderungen gefunden.</translation>
    </message>
    <message>
        <source>widens access</source>
        <translation>erweitert Zugriff</translation>
    </message>
    <message>
        <source>cannot make column %1.%2 required: some rows have no value. Give them one, or keep it optional.</source>
        <translation>%1.%2 kann nicht zur Pflichtspalte werden: Einige Zeilen haben keinen Wert. Geben Sie ihnen einen oder lassen Sie die Spalte optional.</translation>
    </message>
    <message>
        <source>some rows of %1 do not fit its place in %2 (%3). Move or delete those rows, or change the bound.</source>
        <translation>einige Zeilen von %1 passen nicht zum vorgesehenen Platz in %2 (%3). Verschieben oder löschen Sie diese Zeilen oder ändern Sie die Grenze.</translation>
    </message>
    <message>
        <source>some rows of the default partition %1 would belong in %2 (%3). Move them out first, and insert them again afterwards.</source>
        <translation>einige Zeilen der Standardpartition %1 würden in %2 gehören (%3). Lagern Sie sie zuerst aus und fügen Sie sie danach wieder ein.</translation>
    </message>
    <message>
        <source>some rows of %1 conflict under the exclusion constraint %2. Change or delete those rows, or limit the constraint with WHERE.</source>
        <translation>einige Zeilen von %1 stehen unter dem Exclusion-Constraint %2 im Konflikt. Ändern oder löschen Sie diese Zeilen oder schränken Sie den Constraint mit WHERE ein.</translation>
    </message>
    <message>
        <source>Name the indexes of the partitions of %1</source>
        <translation>Indizes der Partitionen von %1 benennen</translation>
    </message>
    <message>
        <source>Table %1 also defines these columns itself, and PostgreSQL cannot undo that: %2. List them under local: in its @@inherits.</source>
        <translation>Die Tabelle %1 definiert diese Spalten auch selbst, und PostgreSQL kann das nicht zurücknehmen: %2. Führen Sie sie in ihrem @@inherits unter local: auf.</translation>
    </message>
    <message>
        <source>%1 has no primary key to refer to. Name the columns.</source>
        <translation>%1 hat keinen Primärschlüssel, auf den verwiesen werden kann. Nennen Sie die Spalten.</translation>
    </message>
    <message>
        <source>%1 has an index or a constraint named %2 already. Remove one of them.</source>
        <translation>%1 hat bereits einen Index oder Constraint namens %2. Entfernen Sie einen davon.</translation>
    </message>
    <message>
        <source>%1 has a primary key already. State another with @@id in its model.</source>
        <translation>%1 hat bereits einen Primärschlüssel. Geben Sie einen anderen mit @@id im Modell an.</translation>
    </message>
    <message>
        <source>%1 belongs to table %2, which the schema file does not declare. Declare it as a model.</source>
        <translation>%1 gehört zur Tabelle %2, die die Schemadatei nicht deklariert. Deklarieren Sie sie als Modell.</translation>
    </message>
    <message>
        <source>not partitioned</source>
        <translation>nicht partitioniert</translation>
    </message>
    <message>
        <source>partitioned by %1</source>
        <translation>partitioniert nach %1</translation>
    </message>
    <message>
        <source>Table %1 is declared as %2, but it is %3, and this plan leaves that as it is. With @@manage(partitions), a table that has no rows is made anew.</source>
        <translation>Die Tabelle %1 ist als %2 deklariert, ist aber %3, und dieser Plan belässt es dabei. Mit @@manage(partitions) wird eine Tabelle ohne Zeilen neu angelegt.</translation>
    </message>
    <message>
        <source>cannot make %1 a partition of %2, which has no column %3. Declare that column there, or drop it with --prune.</source>
        <translation>%1 kann keine Partition von %2 werden: Dort fehlt die Spalte %3. Deklarieren Sie die Spalte dort oder löschen Sie sie mit --prune.</translation>
    </message>
    <message>
        <source>cannot change how partition %1 is partitioned: it has rows. Move them out first, or keep its PARTITION BY as it is.</source>
        <translation>die Partitionierung der Partition %1 kann nicht geändert werden: Sie enthält Zeilen. Lagern Sie diese zuerst aus oder lassen Sie PARTITION BY unverändert.</translation>
    </message>
    <message>
        <source>cannot change how %1 is partitioned: it has rows. Declare a new table and move them there, or let @@recreate drop them.</source>
        <translation>die Partitionierung von %1 kann nicht geändert werden: Die Tabelle enthält Zeilen. Deklarieren Sie eine neue Tabelle und verschieben Sie sie dorthin oder lassen Sie sie von @@recreate löschen.</translation>
    </message>
    <message>
        <source>No declared partition gets an index named %1 from its parent. To rename the index of a model, give it another name: option.</source>
        <translation>Keine deklarierte Partition erhält von ihrer Elterntabelle einen Index namens %1. Um den Index eines Modells umzubenennen, ändern Sie seine Option name:.</translation>
    </message>
    <message>
        <source>%1 cannot be a partition of %2, which is no partitioned table. Declare that as a model with @@partitionBy(…).</source>
        <translation>%1 kann keine Partition von %2 sein, denn das ist keine partitionierte Tabelle. Deklarieren Sie sie als Modell mit @@partitionBy(…).</translation>
    </message>
    <message>
        <source>A partition&apos;s column %1 can have only DEFAULT and NOT NULL.</source>
        <translation>Die Spalte %1 einer Partition kann nur DEFAULT und NOT NULL haben.</translation>
    </message>
    <message>
        <source>Write a check or a key as a constraint of the table, as in CHECK (…) or UNIQUE (…).</source>
        <translation>Schreiben Sie einen Check oder Schlüssel als Constraint der Tabelle, wie in CHECK (…) oder UNIQUE (…).</translation>
    </message>
    <message>
        <source>Reject new rows that would not belong in %1</source>
        <translation>Neue Zeilen abweisen, die nicht in %1 gehören würden</translation>
    </message>
    <message>
        <source>Check that every row of %1 belongs there</source>
        <translation>Prüfen, dass jede Zeile von %1 dorthin gehört</translation>
    </message>
    <message>
        <source>Drop partition %1</source>
        <translation>Partition %1 löschen</translation>
    </message>
    <message>
        <source>Create partition %1</source>
        <translation>Partition %1 anlegen</translation>
    </message>
    <message>
        <source>Give the columns of %1 their own settings</source>
        <translation>Den Spalten von %1 ihre eigenen Einstellungen geben</translation>
    </message>
    <message>
        <source>cannot create partition %1: the name belongs to %2. Drop that first, or choose another name.</source>
        <translation>die Partition %1 kann nicht angelegt werden: Der Name ist durch %2 belegt. Löschen Sie das zuerst oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Check that %1 has no rows</source>
        <translation>Prüfen, dass %1 keine Zeilen enthält</translation>
    </message>
    <message>
        <source>USING INDEX uses up an index, so it declares nothing.</source>
        <translation>USING INDEX verbraucht einen Index und deklariert daher nichts.</translation>
    </message>
    <message>
        <source>List the constraint&apos;s columns instead.</source>
        <translation>Führen Sie stattdessen die Spalten des Constraints auf.</translation>
    </message>
    <message>
        <source>This statement adds a constraint and does something else too.</source>
        <translation>Diese Anweisung fügt einen Constraint hinzu und tut noch etwas anderes.</translation>
    </message>
    <message>
        <source>Give each a statement of its own.</source>
        <translation>Schreiben Sie für jedes eine eigene Anweisung.</translation>
    </message>
    <message>
        <source>the value %1 of %2</source>
        <translation>den Wert %1 von %2</translation>
    </message>
    <message>
        <source>%1, which this plan renames</source>
        <translation>%1 (wird von diesem Plan umbenannt)</translation>
    </message>
    <message>
        <source>%1, which this plan drops</source>
        <translation>%1 (wird von diesem Plan gelöscht)</translation>
    </message>
    <message>
        <source>An argument of trigger %1 names %2. Change the trigger too, or writes to %3 may fail.</source>
        <translation>Ein Argument des Triggers %1 nennt %2. Ändern Sie auch den Trigger, sonst können Schreibzugriffe auf %3 fehlschlagen.</translation>
    </message>
    <message>
        <source>The body of %1 names %2. Change it too, or it may fail when it next runs.</source>
        <translation>Der Rumpf von %1 nennt %2. Ändern Sie auch ihn, sonst kann der nächste Aufruf fehlschlagen.</translation>
    </message>
    <message>
        <source>The function of trigger %1 names %2. Change %3 too, or writes to %4 may fail.</source>
        <translation>Die Funktion des Triggers %1 nennt %2. Ändern Sie auch %3, sonst können Schreibzugriffe auf %4 fehlschlagen.</translation>
    </message>
    <message>
        <source>Finish %1</source>
        <translation>%1 fertigstellen</translation>
    </message>
    <message>
        <source>Mortise does not manage what this comment is on.</source>
        <translation>Mortise verwaltet das Objekt dieses Kommentars nicht.</translation>
    </message>
    <message>
        <source>Put it in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>Schreiben Sie das in eine Migration aus &apos;mortise new --empty&apos;.</translation>
    </message>
    <message>
        <source>This comment names a column without its table.</source>
        <translation>Dieser Kommentar nennt eine Spalte ohne ihre Tabelle.</translation>
    </message>
    <message>
        <source>Write table.column.</source>
        <translation>Schreiben Sie Tabelle.Spalte.</translation>
    </message>
    <message>
        <source>%1: There is no index %2 to comment on.</source>
        <translation>%1: Es gibt keinen Index %2, der kommentiert werden könnte.</translation>
    </message>
    <message>
        <source>Give the index that name with its option name:, or correct the comment.</source>
        <translation>Geben Sie dem Index mit der Option name: diesen Namen oder korrigieren Sie den Kommentar.</translation>
    </message>
    <message>
        <source>An enum type is declared in TypeScript, so that its values can be renamed and removed. Write it as `export enum Name { A = &apos;a&apos; }`.</source>
        <translation>Ein Enum-Typ wird in TypeScript deklariert, damit sich seine Werte umbenennen und entfernen lassen. Schreiben Sie ihn als `export enum Name { A = &apos;a&apos; }`.</translation>
    </message>
    <message>
        <source>Change the attributes of type %1</source>
        <translation>Attribute des Typs %1 ändern</translation>
    </message>
    <message>
        <source>Change the default of domain %1</source>
        <translation>Standardwert der Domain %1 ändern</translation>
    </message>
    <message>
        <source>Let domain %1 hold NULL</source>
        <translation>NULL in Domain %1 erlauben</translation>
    </message>
    <message>
        <source>Rename check %1 of domain %2 to %3</source>
        <translation>Check %1 der Domain %2 in %3 umbenennen</translation>
    </message>
    <message>
        <source>Validate check %1 of domain %2</source>
        <translation>Check %1 der Domain %2 validieren</translation>
    </message>
    <message>
        <source>Forbid NULL in domain %1</source>
        <translation>NULL in Domain %1 verbieten</translation>
    </message>
    <message>
        <source>Drop check %1 of domain %2</source>
        <translation>Check %1 der Domain %2 löschen</translation>
    </message>
    <message>
        <source>Add check %1 to domain %2</source>
        <translation>Check %1 zu Domain %2 hinzufügen</translation>
    </message>
    <message>
        <source>To drop a check of a domain, take it out of the domain&apos;s definition.</source>
        <translation>Um einen Check einer Domain zu löschen, entfernen Sie ihn aus ihrer Definition.</translation>
    </message>
    <message>
        <source>cannot add %1 to domain %2: some values of %3 break it. Change those rows first.</source>
        <translation>%1 kann nicht zur Domain %2 hinzugefügt werden: Einige Werte von %3 verstoßen dagegen. Ändern Sie zuerst diese Zeilen.</translation>
    </message>
    <message>
        <source>An extension&apos;s version belongs to its definition. Write CREATE EXTENSION … VERSION.</source>
        <translation>Die Version einer Erweiterung gehört zu ihrer Definition. Schreiben Sie CREATE EXTENSION … VERSION.</translation>
    </message>
    <message>
        <source>Move extension %1 to namespace %2</source>
        <translation>Erweiterung %1 in Namespace %2 verschieben</translation>
    </message>
    <message>
        <source>Update extension %1 to version %2</source>
        <translation>Erweiterung %1 auf Version %2 aktualisieren</translation>
    </message>
    <message>
        <source>extension %1 is not available on this server. Install its package there first.</source>
        <translation>die Erweiterung %1 ist auf diesem Server nicht verfügbar. Installieren Sie dort zuerst ihr Paket.</translation>
    </message>
    <message>
        <source>this server has no way to version %1 of extension %2. Declare another version, or none.</source>
        <translation>dieser Server kennt keinen Weg zu Version %1 der Erweiterung %2. Deklarieren Sie eine andere Version oder keine.</translation>
    </message>
    <message>
        <source>extension %1 cannot move to another namespace. Declare it where it is, or drop it and create it anew in a migration.</source>
        <translation>die Erweiterung %1 kann nicht in einen anderen Namespace verschoben werden. Deklarieren Sie sie dort, wo sie ist, oder löschen Sie sie in einer Migration und legen Sie sie neu an.</translation>
    </message>
    <message>
        <source>Mortise manages privileges only on namespaces and on what is in them. Put this statement in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>Mortise verwaltet Rechte nur auf Namespaces und deren Inhalt. Schreiben Sie diese Anweisung in eine Migration aus &apos;mortise new --empty&apos;.</translation>
    </message>
    <message>
        <source>Roles and their members belong to the server, and not to one schema. Set them up beforehand.</source>
        <translation>Rollen und ihre Mitglieder gehören zum Server und nicht zu einem Schema. Richten Sie sie vorab ein.</translation>
    </message>
    <message>
        <source>Privileges on columns need a table or a view that is named. Name it after ON.</source>
        <translation>Rechte auf Spalten erfordern eine namentlich genannte Tabelle oder View. Nennen Sie sie nach ON.</translation>
    </message>
    <message>
        <source>Keep the privileges on the columns of %1</source>
        <translation>Rechte auf den Spalten von %1 beibehalten</translation>
    </message>
    <message>
        <source>cannot take back the %1: role %2 has passed those privileges on. Revoke them as that role first.</source>
        <translation>%1 kann nicht entzogen werden: Die Rolle %2 hat diese Rechte weitergegeben. Entziehen Sie sie zuerst als diese Rolle.</translation>
    </message>
    <message>
        <source>CREATE SCHEMA must name its namespace and hold nothing else. Declare what is in it by statements of their own.</source>
        <translation>CREATE SCHEMA muss seinen Namespace nennen und darf nichts weiter enthalten. Deklarieren Sie dessen Inhalt mit eigenen Anweisungen.</translation>
    </message>
    <message>
        <source>ATTACH PARTITION does not define an object.</source>
        <translation>ATTACH PARTITION definiert kein Objekt.</translation>
    </message>
    <message>
        <source>Declare a partition as CREATE TABLE … PARTITION OF. It gets its parent&apos;s indexes, and a table of its name that exists is attached.</source>
        <translation>Deklarieren Sie eine Partition als CREATE TABLE … PARTITION OF. Sie erhält die Indizes ihrer Elterntabelle, und eine vorhandene Tabelle ihres Namens wird angehängt.</translation>
    </message>
    <message>
        <source>SQL cannot declare a table that inherits.</source>
        <translation>Eine erbende Tabelle lässt sich nicht in SQL deklarieren.</translation>
    </message>
    <message>
        <source>Declare it as a model with @@inherits(Parent).</source>
        <translation>Deklarieren Sie sie als Modell mit @@inherits(Parent).</translation>
    </message>
    <message>
        <source>A policy is declared whole. Write this into its CREATE POLICY.</source>
        <translation>Eine Policy wird als Ganzes deklariert. Schreiben Sie dies in ihr CREATE POLICY.</translation>
    </message>
    <message>
        <source>%1 is no privilege of such an object. Write ALL, or some of these: %2.</source>
        <translation>%1 ist kein Recht eines solchen Objekts. Schreiben Sie ALL oder einige von diesen: %2.</translation>
    </message>
    <message>
        <source>cannot grant %1: this version of PostgreSQL has no such privilege. Leave it out, or write ALL.</source>
        <translation>%1 kann nicht gewährt werden: Diese Version von PostgreSQL kennt das Recht nicht. Lassen Sie es weg oder schreiben Sie ALL.</translation>
    </message>
    <message>
        <source>These keep what the old %1 gave for the existing rows: %2. If its results change, rebuild or check them.</source>
        <translation>Folgendes behält, was die alte Fassung von %1 für die vorhandenen Zeilen ergab: %2. Falls sich die Ergebnisse ändern, bauen Sie es neu auf oder prüfen Sie es.</translation>
    </message>
    <message>
        <source>%1: No model declares %2 as a numbered column.</source>
        <translation>%1: Kein Modell deklariert %2 als nummerierte Spalte.</translation>
    </message>
    <message>
        <source>Give its field @identity or @serial.</source>
        <translation>Geben Sie dem Feld @identity oder @serial.</translation>
    </message>
    <message>
        <source>Of an identity column, only the options of its sequence can be set here.</source>
        <translation>Bei einer Identity-Spalte lassen sich hier nur die Optionen ihrer Sequenz setzen.</translation>
    </message>
    <message>
        <source>Write GENERATED as @identity, and RESTART in a migration.</source>
        <translation>Schreiben Sie GENERATED als @identity und RESTART in eine Migration.</translation>
    </message>
    <message>
        <source>RESTART sets a sequence&apos;s position, which is data. Write START WITH here, or RESTART in a migration.</source>
        <translation>RESTART setzt den Stand einer Sequenz, und der zählt zu den Daten. Schreiben Sie hier START WITH oder RESTART in eine Migration.</translation>
    </message>
    <message>
        <source>A temporary sequence is no part of a schema. Remove TEMPORARY.</source>
        <translation>Eine temporäre Sequenz gehört zu keinem Schema. Entfernen Sie TEMPORARY.</translation>
    </message>
    <message>
        <source>A sequence cannot count by 0. Give it another INCREMENT.</source>
        <translation>Eine Sequenz kann nicht in Schritten von 0 zählen. Geben Sie ihr ein anderes INCREMENT.</translation>
    </message>
    <message>
        <source>Change sequence %1</source>
        <translation>Sequenz %1 ändern</translation>
    </message>
    <message>
        <source>cannot change sequence %1: it stands at %2, outside its new limits. Widen them, or move it with setval first.</source>
        <translation>die Sequenz %1 kann nicht geändert werden: Sie steht bei %2, außerhalb ihrer neuen Grenzen. Erweitern Sie diese oder versetzen Sie die Sequenz zuerst mit setval.</translation>
    </message>
    <message>
        <source>Give sequence %1 the owner of its table</source>
        <translation>Der Sequenz %1 den Eigentümer ihrer Tabelle geben</translation>
    </message>
    <message>
        <source>Tie sequence %1 to column %2.%3</source>
        <translation>Sequenz %1 an Spalte %2.%3 binden</translation>
    </message>
    <message>
        <source>%1: The %2 is stated twice, in different ways. It is also stated at %3.</source>
        <translation>%1: Für %2 gibt es zwei verschiedene Angaben. Die andere steht bei %3.</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>Behalten Sie eine davon.</translation>
    </message>
    <message>
        <source>This ALTER TABLE does more than choose settings.</source>
        <translation>Dieses ALTER TABLE tut mehr, als Einstellungen zu wählen.</translation>
    </message>
    <message>
        <source>Give its other actions a statement of their own.</source>
        <translation>Schreiben Sie die übrigen Aktionen in eine eigene Anweisung.</translation>
    </message>
    <message>
        <source>Turn off row security on %1</source>
        <translation>Row-Level Security auf %1 ausschalten</translation>
    </message>
    <message>
        <source>%1: The storage parameters of %2 are part of its definition.</source>
        <translation>%1: Die Speicherparameter von %2 gehören zur Definition.</translation>
    </message>
    <message>
        <source>Write them there, as WITH (…) before AS.</source>
        <translation>Schreiben Sie sie dorthin, als WITH (…) vor AS.</translation>
    </message>
    <message>
        <source>cannot give %1 storage parameters: it is partitioned. Give them to each partition.</source>
        <translation>%1 kann keine Speicherparameter erhalten: Die Tabelle ist partitioniert. Geben Sie sie jeder Partition.</translation>
    </message>
    <message>
        <source>cannot change %1: some values of %2 do not convert, or would be cut or rounded. Change those rows first.</source>
        <translation>%1 kann nicht geändert werden: Einige Werte von %2 lassen sich nicht umwandeln oder würden gekürzt oder gerundet. Ändern Sie zuerst diese Zeilen.</translation>
    </message>
    <message>
        <source>A temporary view is no part of a schema.</source>
        <translation>Eine temporäre View gehört zu keinem Schema.</translation>
    </message>
    <message>
        <source>Remove TEMPORARY.</source>
        <translation>Entfernen Sie TEMPORARY.</translation>
    </message>
    <message>
        <source>role %1 does not exist, and the %2 names it. Roles belong to the server, so create it first with CREATE ROLE.</source>
        <translation>die Rolle %1 existiert nicht, wird aber in %2 genannt. Rollen gehören zum Server; legen Sie sie daher zuerst mit CREATE ROLE an.</translation>
    </message>
    <message>
        <source>%1 needs %2, which this database lacks. It comes with the extension %3: declare CREATE EXTENSION %3 in an @@sql constant.</source>
        <translation>%1 braucht %2, was dieser Datenbank fehlt. Es kommt mit der Erweiterung %3: Deklarieren Sie CREATE EXTENSION %3 in einer @@sql-Konstante.</translation>
    </message>
    <message>
        <source>cannot change or drop %1, because these depend on it: %2. Change or drop them first, in the schema file if it declares them; Mortise never uses CASCADE.</source>
        <translation>%1 kann nicht geändert oder gelöscht werden, weil Folgendes davon abhängt: %2. Ändern oder löschen Sie das zuerst, und zwar in der Schemadatei, falls sie es deklariert; Mortise verwendet nie CASCADE.</translation>
    </message>
    <message>
        <source>cannot rename %1 to %2 while %3 still has the old name. Change it too, at %4.</source>
        <translation>%1 kann nicht in %2 umbenannt werden, solange %3 noch den alten Namen verwendet. Ändern Sie ihn auch dort, bei %4.</translation>
    </message>
    <message>
        <source>This %1 does not define an object that SQL can declare here. Declare a table, its columns and its keys as a model.</source>
        <translation>Die Anweisung %1 definiert kein Objekt, das sich hier in SQL deklarieren lässt. Deklarieren Sie eine Tabelle, ihre Spalten und ihre Schlüssel als Modell.</translation>
    </message>
    <message>
        <source>DROP does not define an object. Remove the definition, name its kind in @@manage, and use --prune.</source>
        <translation>DROP definiert kein Objekt. Entfernen Sie die Definition, nennen Sie ihre Art in @@manage und verwenden Sie --prune.</translation>
    </message>
    <message>
        <source>%1 does not define an object that Mortise manages. Put it in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>%1 definiert kein Objekt, das Mortise verwaltet. Schreiben Sie das in eine Migration aus &apos;mortise new --empty&apos;.</translation>
    </message>
    <message>
        <source>This is not valid SQL for PostgreSQL: %1.</source>
        <translation>Dies ist kein gültiges SQL für PostgreSQL: %1.</translation>
    </message>
    <message>
        <source>This statement alters %1, which no SQL in the schema file creates. Declare it there, or if it is a model, say this with an annotation.</source>
        <translation>Diese Anweisung ändert %1, doch kein SQL der Schemadatei legt dieses Objekt an. Deklarieren Sie es dort oder verwenden Sie bei einem Modell eine Annotation.</translation>
    </message>
    <message>
        <source>The %1 is declared twice: also at %2. Remove one of them.</source>
        <translation>%1 ist doppelt deklariert: auch bei %2. Entfernen Sie eine der Deklarationen.</translation>
    </message>
    <message>
        <source>There is not exactly one routine named %1. Give its argument types.</source>
        <translation>Es gibt nicht genau eine Routine namens %1. Geben Sie ihre Argumenttypen an.</translation>
    </message>
    <message>
        <source>These need each other in a cycle, so none can be created first: %1. Change one of them to do without the next.</source>
        <translation>Diese Objekte brauchen einander im Kreis, sodass keines zuerst angelegt werden kann: %1. Ändern Sie eines so, dass es ohne das nächste auskommt.</translation>
    </message>
    <message>
        <source>this session cannot make the temporary copy that it takes (%1)</source>
        <translation>diese Sitzung kann die dafür nötige temporäre Kopie nicht anlegen (%1)</translation>
    </message>
    <message>
        <source>cannot create %1: what it needs cannot be made before it. Make the change in two plans.</source>
        <translation>%1 kann nicht angelegt werden: Was dafür nötig ist, lässt sich nicht vorher anlegen. Verteilen Sie die Änderung auf zwei Pläne.</translation>
    </message>
    <message>
        <source>The %1 keeps an old name until the plan has made all that its new definition needs, and may fail meanwhile. To avoid that, apply the additions first.</source>
        <translation>%1 verwendet einen alten Namen, bis der Plan alles angelegt hat, was die neue Definition braucht, und kann so lange fehlschlagen. Um das zu vermeiden, wenden Sie zuerst die Ergänzungen an.</translation>
    </message>
    <message>
        <source>Fill %1 again</source>
        <translation>%1 neu füllen</translation>
    </message>
    <message>
        <source>The %1 is lost if the new %2 has no such column.</source>
        <translation>%1 geht verloren, wenn die neue Fassung von %2 keine solche Spalte hat.</translation>
    </message>
    <message>
        <source>Drop %1, to make it again in this transaction</source>
        <translation>%1 löschen und in dieser Transaktion neu anlegen</translation>
    </message>
    <message>
        <source>Make %1 again</source>
        <translation>%1 neu anlegen</translation>
    </message>
    <message>
        <source>Make %1 again, as it was</source>
        <translation>%1 unverändert neu anlegen</translation>
    </message>
    <message>
        <source>Drop the default of %1, to set it again in this transaction</source>
        <translation>Standardwert von %1 entfernen und in dieser Transaktion neu setzen</translation>
    </message>
    <message>
        <source>Set the default of %1 again</source>
        <translation>Standardwert von %1 wieder setzen</translation>
    </message>
    <message>
        <source>permission denied: only a member of role %1 can give it an object or set its default privileges. Have that role granted.</source>
        <translation>keine Berechtigung: Nur ein Mitglied der Rolle %1 kann ihr ein Objekt übereignen oder ihre Standardrechte setzen. Lassen Sie sich diese Rolle gewähren.</translation>
    </message>
    <message>
        <source>permission denied: creating extension %1 needs the CREATE privilege on the database. Have it granted.</source>
        <translation>keine Berechtigung: Das Anlegen der Erweiterung %1 erfordert das Recht CREATE auf der Datenbank. Lassen Sie es sich gewähren.</translation>
    </message>
    <message>
        <source>Drop the old form of %1</source>
        <translation>Alte Form von %1 löschen</translation>
    </message>
    <message>
        <source>Set the old form of %1 aside</source>
        <translation>Alte Form von %1 beiseitelegen</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to a partition. Choose another name with @@table(…), or add @@manage(partitions) to detach it.</source>
        <translation>%1 kann nicht angelegt werden: Der Name gehört einer Partition. Wählen Sie mit @@table(…) einen anderen Namen oder ergänzen Sie @@manage(partitions), um sie abzuhängen.</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to an inheriting table. Name its parents with @@inherits(…), or add @@manage(inheritance) to take it from them.</source>
        <translation>%1 kann nicht angelegt werden: Der Name gehört einer erbenden Tabelle. Nennen Sie ihre Elterntabellen mit @@inherits(…) oder ergänzen Sie @@manage(inheritance), um sie von ihnen zu lösen.</translation>
    </message>
    <message>
        <source>cannot name the sequence of %1 %2: that of %3 has this name. State another name for one of them, with @sequence(name: …).</source>
        <translation>die Sequenz von %1 kann nicht %2 heißen: Die von %3 hat diesen Namen. Geben Sie einer der beiden mit @sequence(name: …) einen anderen.</translation>
    </message>
    <message>
        <source>Free the name of sequence %1</source>
        <translation>Namen der Sequenz %1 freigeben</translation>
    </message>
    <message>
        <source>cannot give the name %1 to another index: the foreign key %2 relies on the one that has it. Use a third name first, and apply in between.</source>
        <translation>der Name %1 kann keinem anderen Index gegeben werden: Der Fremdschlüssel %2 stützt sich auf den Index, der ihn trägt. Verwenden Sie zuerst einen dritten Namen und wenden Sie zwischendurch an.</translation>
    </message>
    <message>
        <source>the foreign key %1 cannot lead from a logged table to the unlogged table %2. Make both unlogged or both logged, or drop the key.</source>
        <translation>der Fremdschlüssel %1 kann nicht von einer protokollierten Tabelle zur unprotokollierten Tabelle %2 führen. Protokollieren Sie beide oder keine, oder löschen Sie den Schlüssel.</translation>
    </message>
    <message>
        <source>cannot change whether %1 is logged: it is partitioned. Say it of each partition.</source>
        <translation>die Protokollierung von %1 kann nicht geändert werden: Die Tabelle ist partitioniert. Geben Sie sie für jede Partition an.</translation>
    </message>
    <message>
        <source>Make %1 unlogged, so that a crash empties it</source>
        <translation>%1 nicht mehr protokollieren, sodass ein Absturz die Tabelle leert</translation>
    </message>
    <message>
        <source>Make %1 logged</source>
        <translation>%1 protokollieren</translation>
    </message>
    <message>
        <source>Column %1 is numbered by the sequence %2, which is only of type %3, and so runs out first.</source>
        <translation>Die Spalte %1 wird von der Sequenz %2 nummeriert, die nur den Typ %3 hat und daher zuerst erschöpft ist.</translation>
    </message>
    <message>
        <source>Widen it with @sequence(type: %1).</source>
        <translation>Erweitern Sie sie mit @sequence(type: %1).</translation>
    </message>
    <message>
        <source>Declare it AS %1 in an @@sql constant.</source>
        <translation>Deklarieren Sie sie mit AS %1 in einer @@sql-Konstante.</translation>
    </message>
    <message>
        <source>The new table %1 has no row security, though the tables beside it do. Add @@rowSecurity, or @@rowSecurity(off) if that is meant.</source>
        <translation>Die neue Tabelle %1 hat keine Row-Level Security, die Tabellen daneben aber schon. Ergänzen Sie @@rowSecurity, oder @@rowSecurity(off), falls das gewollt ist.</translation>
    </message>
    <message>
        <source>Drop generated column %1, to make it again in this transaction</source>
        <translation>Generierte Spalte %1 löschen und in dieser Transaktion neu anlegen</translation>
    </message>
    <message>
        <source>Make generated column %1 again, as the table&apos;s last</source>
        <translation>Generierte Spalte %1 als letzte der Tabelle neu anlegen</translation>
    </message>
    <message>
        <source>cannot make %1 unlogged: it is published, and its changes would no longer be sent. Take it out of the publication first.</source>
        <translation>die Protokollierung von %1 kann nicht abgeschaltet werden: Die Tabelle ist publiziert, und ihre Änderungen würden nicht mehr gesendet. Nehmen Sie sie zuerst aus der Publikation.</translation>
    </message>
    <message>
        <source>cannot leave %1 without a replica identity: it is published, so its updates and deletes would fail. Choose one with @@replicaIdentity.</source>
        <translation>%1 kann nicht ohne Replica Identity bleiben: Die Tabelle ist publiziert, daher würden UPDATE und DELETE fehlschlagen. Wählen Sie eine mit @@replicaIdentity.</translation>
    </message>
    <message>
        <source>%1 is neither declared nor in the database, so there can be no %2. Correct its name, or declare it.</source>
        <translation>%1 ist weder deklariert noch in der Datenbank, daher kann es %2 nicht geben. Korrigieren Sie den Namen oder deklarieren Sie das Objekt.</translation>
    </message>
    <message>
        <source>%1 has no namespace named &apos;%2&apos;.</source>
        <translation>%1 hat keinen Namespace namens &apos;%2&apos;.</translation>
    </message>
    <message>
        <source>It has none at all, so leave out --namespace.</source>
        <translation>Es gibt dort gar keine; lassen Sie daher --namespace weg.</translation>
    </message>
    <message>
        <source>Choose among: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>%1 has no tables to import in %2.</source>
        <translation>%1 hat in %2 keine Tabellen zum Importieren.</translation>
    </message>
    <message>
        <source>It has other objects, which &apos;mortise import --all&apos; declares.</source>
        <translation>Es gibt dort andere Objekte, die &apos;mortise import --all&apos; deklariert.</translation>
    </message>
    <message>
        <source>Compare %1</source>
        <translation>%1 vergleichen</translation>
    </message>
    <message>
        <source>The %1 is declared twice: a model has its name. Remove or rename one of them.</source>
        <translation>%1 ist doppelt deklariert: Ein Modell hat denselben Namen. Entfernen Sie eines von beiden oder benennen Sie es um.</translation>
    </message>
    <message>
        <source>SQLite cannot read this statement: %1.</source>
        <translation>SQLite kann diese Anweisung nicht lesen: %1.</translation>
    </message>
    <message>
        <source>On SQLite, tables and their indexes are declared by models. Write an interface or an @@index.</source>
        <translation>Unter SQLite werden Tabellen und ihre Indizes durch Modelle deklariert. Schreiben Sie ein Interface oder ein @@index.</translation>
    </message>
    <message>
        <source>SQLite has no CREATE OR REPLACE. Write CREATE: Mortise replaces what differs.</source>
        <translation>SQLite kennt kein CREATE OR REPLACE. Schreiben Sie CREATE: Mortise ersetzt, was abweicht.</translation>
    </message>
    <message>
        <source>On SQLite, only views, triggers and virtual tables can be declared, and this is %1.</source>
        <translation>Unter SQLite lassen sich nur Views, Trigger und virtuelle Tabellen deklarieren, und dies ist %1.</translation>
    </message>
    <message>
        <source>%1 does not define an object. Put it in a migration, or remove it.</source>
        <translation>%1 definiert kein Objekt. Schreiben Sie das in eine Migration oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>A temporary object ends with its connection, so it cannot be declared. Remove TEMP.</source>
        <translation>Ein temporäres Objekt endet mit seiner Verbindung und lässt sich daher nicht deklarieren. Entfernen Sie TEMP.</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so there can be no %1. Name the object without it.</source>
        <translation>SQLite hat keine Namespaces, daher kann es %1 nicht geben. Benennen Sie das Objekt ohne Namespace.</translation>
    </message>
    <message>
        <source>Names that begin with _mortise_ are Mortise&apos;s own. Choose another.</source>
        <translation>Namen, die mit _mortise_ beginnen, sind Mortise vorbehalten. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>If it is for PostgreSQL alone, mark it with @@sql(postgres).</source>
        <translation>Falls es nur für PostgreSQL gilt, markieren Sie es mit @@sql(postgres).</translation>
    </message>
    <message>
        <source>The %1 %2 is declared twice: its name is also used at %3. Remove or rename one of them.</source>
        <translation>%1 %2 ist doppelt deklariert: Der Name wird auch bei %3 verwendet. Entfernen Sie eines von beiden oder benennen Sie es um.</translation>
    </message>
    <message>
        <source>A view that is made anew has a trigger that it lacked when this SQL was written. Unless the SQL has run already, plan again on a database that has it.</source>
        <translation>Eine View, die neu angelegt wird, hat einen Trigger, der beim Schreiben dieses SQL noch fehlte. Falls das SQL nicht schon gelaufen ist, planen Sie erneut auf einer Datenbank, die ihn hat.</translation>
    </message>
    <message>
        <source>Check that no view would lose a trigger</source>
        <translation>Prüfen, dass keine View einen Trigger verlieren würde</translation>
    </message>
    <message>
        <source>Drop %1, which is remade below</source>
        <translation>%1 löschen (wird unten neu angelegt)</translation>
    </message>
    <message>
        <source>Drop the old %1</source>
        <translation>Alte Fassung von %1 löschen</translation>
    </message>
    <message>
        <source>Keep the backfill of %1.%2 ahead of other triggers</source>
        <translation>Backfill von %1.%2 vor anderen Triggern halten</translation>
    </message>
    <message>
        <source>Remake %1</source>
        <translation>%1 neu anlegen</translation>
    </message>
    <message>
        <source>A view has a trigger that the schema file does not declare, and would lose it. Declare it, or use mortise apply.</source>
        <translation>Eine View hat einen Trigger, den die Schemadatei nicht deklariert, und würde ihn verlieren. Deklarieren Sie ihn oder verwenden Sie mortise apply.</translation>
    </message>
    <message>
        <source>The table %1 has another definition. Bring it forward with mortise apply.</source>
        <translation>Die Tabelle %1 hat eine andere Definition. Aktualisieren Sie sie mit mortise apply.</translation>
    </message>
    <message>
        <source>the plan drops %1</source>
        <translation>der Plan löscht %1</translation>
    </message>
    <message>
        <source>the %1 cannot work: %2. Correct it at %3.</source>
        <translation>%1 kann nicht funktionieren: %2. Korrigieren Sie das bei %3.</translation>
    </message>
    <message>
        <source>%1 has no column %2</source>
        <translation>%1 hat keine Spalte %2</translation>
    </message>
    <message>
        <source>The %1 could not be checked in full: %2. It works only where your application or a newer SQLite adds that.</source>
        <translation>%1 konnte nicht vollständig geprüft werden: %2. Das Objekt funktioniert nur, wo Ihre Anwendung oder ein neueres SQLite das Fehlende ergänzt.</translation>
    </message>
    <message>
        <source>In the %1, &quot;%2&quot; is no column, so SQLite reads it as a string. Correct the name, or write a string in single quotes.</source>
        <translation>In %1 ist &quot;%2&quot; keine Spalte, daher liest SQLite es als String. Korrigieren Sie den Namen oder schreiben Sie einen String in einfachen Anführungszeichen.</translation>
    </message>
    <message>
        <source>These need each other in a cycle, so none of them can work: %1. Make one of them stand alone.</source>
        <translation>Diese Objekte brauchen einander im Kreis, sodass keines funktionieren kann: %1. Machen Sie eines davon unabhängig.</translation>
    </message>
    <message>
        <source>%1 touches %2. SQLite follows the new name there, except in strings, and a view&apos;s column may be renamed with it. Check what reads them.</source>
        <translation>„%1“ betrifft %2. SQLite übernimmt dort den neuen Namen, außer in Strings, und die Spalte einer View kann dabei mit umbenannt werden. Prüfen Sie, was darauf zugreift.</translation>
    </message>
    <message>
        <source>%1 touches %2. Check that nothing needs it there.</source>
        <translation>„%1“ betrifft %2. Prüfen Sie, dass es dort nicht gebraucht wird.</translation>
    </message>
    <message>
        <source>Replace %1: set its settings aside</source>
        <translation>Ersetzen von %1: Einstellungen beiseitelegen</translation>
    </message>
    <message>
        <source>Replace %1: make a table for its rows</source>
        <translation>Ersetzen von %1: Tabelle für die Zeilen anlegen</translation>
    </message>
    <message>
        <source>Replace %1: set its rows aside</source>
        <translation>Ersetzen von %1: Zeilen beiseitelegen</translation>
    </message>
    <message>
        <source>Replace %1: restore its settings</source>
        <translation>Ersetzen von %1: Einstellungen wiederherstellen</translation>
    </message>
    <message>
        <source>Replace %1: drop the copy of its settings</source>
        <translation>Ersetzen von %1: Kopie der Einstellungen löschen</translation>
    </message>
    <message>
        <source>Replace %1: copy the rows</source>
        <translation>Ersetzen von %1: Zeilen kopieren</translation>
    </message>
    <message>
        <source>The new %1 would not hold every row as it is. Change those rows, or give the new table another name.</source>
        <translation>Die neue Fassung von %1 würde nicht jede Zeile unverändert aufnehmen. Ändern Sie diese Zeilen oder geben Sie der neuen Tabelle einen anderen Namen.</translation>
    </message>
    <message>
        <source>Replace %1: check that no row is missing or changed</source>
        <translation>Ersetzen von %1: prüfen, dass keine Zeile fehlt oder verändert ist</translation>
    </message>
    <message>
        <source>Replace %1: drop the copy of its rows</source>
        <translation>Ersetzen von %1: Kopie der Zeilen löschen</translation>
    </message>
    <message>
        <source>SQLite has no inheritance, so this is a table of its own</source>
        <translation>SQLite kennt keine Vererbung, daher ist dies eine eigenständige Tabelle</translation>
    </message>
    <message>
        <source>on SQLite a delete sets all of the key&apos;s columns</source>
        <translation>unter SQLite setzt ein Löschen alle Spalten des Schlüssels</translation>
    </message>
    <message>
        <source>Make the rename in a plan of its own, before the backfill.</source>
        <translation>Führen Sie die Umbenennung vor dem Backfill in einem eigenen Plan aus.</translation>
    </message>
    <message>
        <source>the grant option for %1</source>
        <translation>Weitergaberecht für %1</translation>
    </message>
    <message>
        <source>%1 (with grant option)</source>
        <translation>%1 (mit Weitergaberecht)</translation>
    </message>
    <message>
        <source>future %1</source>
        <translation>künftige Objekte (%1)</translation>
    </message>
    <message>
        <source>future %1 of %2</source>
        <translation>künftige Objekte (%1) von %2</translation>
    </message>
    <message>
        <source>%1 in namespace %2</source>
        <translation>%1 im Namespace %2</translation>
    </message>
    <message>
        <source>what is built in</source>
        <translation>die eingebauten Rechte</translation>
    </message>
    <message>
        <source>no privileges</source>
        <translation>keine Rechte</translation>
    </message>
    <message>
        <source>Leave %1 with %2 on %3</source>
        <translation>%1 behält %2 für %3</translation>
    </message>
    <message>
        <source>Revoke %1 on %2 from %3</source>
        <translation>Der Rolle %3 %1 für %2 entziehen</translation>
    </message>
    <message>
        <source>Grant %1 on %2 to %3</source>
        <translation>Der Rolle %3 %1 für %2 gewähren</translation>
    </message>
    <message>
        <source>Grant %1 on %2 to %3, and revoke %4</source>
        <translation>Der Rolle %3 %1 für %2 gewähren und %4 entziehen</translation>
    </message>
    <message>
        <source>%1 has regained the privileges on %2 that were revoked</source>
        <translation>%1 hat die entzogenen Rechte für %2 zurückerhalten</translation>
    </message>
    <message>
        <source>the privileges of %1 on %2 were reset from %3 to what is built in</source>
        <translation>die Rechte von %1 für %2 wurden auf die eingebauten zurückgesetzt (vorher: %3)</translation>
    </message>
    <message>
        <source>%1 has %2 on %3, instead of %4</source>
        <translation>%1 hat %2 für %3 (erwartet: %4)</translation>
    </message>
    <message>
        <source>The file gives %1 privileges on %2 by column, but that role also has %3 on all of it, and keeps that. To take it away, write a REVOKE on %2 before the GRANT.</source>
        <translation>Die Datei gibt %1 spaltenweise Rechte auf %2, doch die Rolle hat auch %3 auf dem ganzen Objekt und behält das. Um es zu entziehen, schreiben Sie vor dem GRANT ein REVOKE auf %2.</translation>
    </message>
    <message>
        <source>cannot make this change: partition %1 depends on what it replaces, and would lose its rows. Change that partition first, in a plan of its own.</source>
        <translation>diese Änderung ist nicht möglich: Die Partition %1 hängt von dem ab, was ersetzt wird, und würde ihre Zeilen verlieren. Ändern Sie zuerst diese Partition, in einem eigenen Plan.</translation>
    </message>
    <message>
        <source>%1: This REVOKE contradicts the GRANT at %2, for the %3.</source>
        <translation>%1: Dieses REVOKE widerspricht dem GRANT bei %2 (betrifft %3).</translation>
    </message>
    <message>
        <source>Remove the GRANT, or put it after the REVOKE if it is to hold.</source>
        <translation>Entfernen Sie das GRANT oder setzen Sie es hinter das REVOKE, wenn es gelten soll.</translation>
    </message>
    <message>
        <source>SQL files to review</source>
        <translation>SQL-Dateien für das Review</translation>
    </message>
    <message>
        <source>Neither side is a database, so the engine is not known.</source>
        <translation>Keine Seite ist eine Datenbank, daher ist das Datenbanksystem nicht bekannt.</translation>
    </message>
    <message>
        <source>Connect to a database of that engine first.</source>
        <translation>Verbinden Sie sich zuerst mit einer Datenbank dieses Systems.</translation>
    </message>
    <message>
        <source>%1 has errors.</source>
        <translation>%1 enthält Fehler.</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Keep it in the system keychain</source>
        <translation>Im Schlüsselbund des Systems speichern</translation>
    </message>
    <message>
        <source>The server did not accept that password.</source>
        <translation>Der Server hat dieses Passwort nicht akzeptiert.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>%1 partition</source>
        <translation>%1 Partition</translation>
    </message>
    <message>
        <source>%1 partitions</source>
        <translation>%1 Partitionen</translation>
    </message>
    <message>
        <source>Scaffolding: %1</source>
        <translation>Hilfsschritt: %1</translation>
    </message>
    <message>
        <source>in short</source>
        <translation>gekürzt</translation>
    </message>
    <message>
        <source>The table is locked from step %1 until the commit after step %2.</source>
        <translation>Die Tabelle ist von Schritt %1 bis zum Commit nach Schritt %2 gesperrt.</translation>
    </message>
    <message>
        <source>%1. Line %2</source>
        <translation>%1. Zeile %2</translation>
    </message>
    <message>
        <source>%1 to %2. Scaffolding</source>
        <translation>%1 bis %2. Hilfsschritte</translation>
    </message>
    <message>
        <source>Exactly as it runs:</source>
        <translation>Genau so wird es ausgeführt:</translation>
    </message>
    <message>
        <source>In short. It runs as %1 line</source>
        <translation>Gekürzt. Ausgeführt wird %1 Zeile</translation>
    </message>
    <message>
        <source>In short. It runs as %1 lines</source>
        <translation>Gekürzt. Ausgeführt werden %1 Zeilen</translation>
    </message>
    <message>
        <source>Yet writers wait meanwhile, for the locks of earlier steps in its transaction.</source>
        <translation>Dennoch warten Schreibzugriffe solange, wegen der Sperren früherer Schritte derselben Transaktion.</translation>
    </message>
    <message>
        <source>writers wait</source>
        <translation>Schreibzugriffe warten</translation>
    </message>
    <message>
        <source>scaffolding</source>
        <translation>Hilfsschritt</translation>
    </message>
    <message>
        <source>safer way</source>
        <translation>sicherere Variante</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Pending migrations</source>
        <translation>Ausstehende Migrationen</translation>
    </message>
    <message>
        <source>The working tree since %1</source>
        <translation>Arbeitsverzeichnis seit %1</translation>
    </message>
    <message>
        <source>%1 since %2</source>
        <translation>%1 seit %2</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 Datei</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 ist kein Ordner.</translation>
    </message>
    <message>
        <source>Name the other tool&apos;s migrations folder.</source>
        <translation>Geben Sie den Migrationsordner des anderen Werkzeugs an.</translation>
    </message>
    <message>
        <source>%1 holds no migrations of Prisma, drizzle-kit, Flyway, golang-migrate, goose, dbmate or Diesel.</source>
        <translation>%1 enthält keine Migrationen von Prisma, drizzle-kit, Flyway, golang-migrate, goose, dbmate oder Diesel.</translation>
    </message>
    <message>
        <source>Name the folder that the tool itself reads.</source>
        <translation>Geben Sie den Ordner an, den das Werkzeug selbst liest.</translation>
    </message>
    <message>
        <source>It is Mortise&apos;s already: &apos;mortise status&apos; shows it.</source>
        <translation>Er gehört bereits zu Mortise: &apos;mortise status&apos; zeigt ihn.</translation>
    </message>
    <message>
        <source>The database is %1, and --dialect says %2.</source>
        <translation>Die Datenbank ist %1, aber --dialect nennt %2.</translation>
    </message>
    <message>
        <source>Leave --dialect out, or name another database.</source>
        <translation>Lassen Sie --dialect weg oder geben Sie eine andere Datenbank an.</translation>
    </message>
    <message>
        <source>These migrations are for %1, and not for %2.</source>
        <translation>Diese Migrationen sind für %1, nicht für %2.</translation>
    </message>
    <message>
        <source>PostgreSQL or SQLite</source>
        <translation>PostgreSQL oder SQLite</translation>
    </message>
    <message>
        <source>Check the folder, and the database.</source>
        <translation>Prüfen Sie den Ordner und die Datenbank.</translation>
    </message>
    <message>
        <source>%1 names %2, which Mortise does not create on a new database.</source>
        <translation>%1 nennt %2, was Mortise auf einer neuen Datenbank nicht anlegt.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>mortise.json would lie in %1, which must stay as it is.</source>
        <translation>mortise.json läge im Ordner %1, der unverändert bleiben muss.</translation>
    </message>
    <message>
        <source>Run this from the folder above it.</source>
        <translation>Führen Sie dies im übergeordneten Ordner aus.</translation>
    </message>
    <message>
        <source>The new files would lie in %1, which must stay as it is.</source>
        <translation>Die neuen Dateien lägen im Ordner %1, der unverändert bleiben muss.</translation>
    </message>
    <message>
        <source>Name another folder with --dir.</source>
        <translation>Geben Sie mit --dir einen anderen Ordner an.</translation>
    </message>
    <message>
        <source>Name a folder with a parent of its own with --dir. If it is adopted already, --dry-run gives the baseline of another database.</source>
        <translation>Geben Sie mit --dir einen Ordner mit eigenem übergeordnetem Ordner an. Ist er schon übernommen, liefert --dry-run die Baseline einer anderen Datenbank.</translation>
    </message>
    <message>
        <source>%1 exists, and is no empty folder.</source>
        <translation>%1 existiert und ist kein leerer Ordner.</translation>
    </message>
    <message>
        <source>%1 has no migration to adopt.</source>
        <translation>%1 enthält keine Migration zum Übernehmen.</translation>
    </message>
    <message>
        <source>Write the first with &apos;mortise new&apos;.</source>
        <translation>Schreiben Sie die erste mit &apos;mortise new&apos;.</translation>
    </message>
    <message>
        <source>Then remove the ROLLBACK, and run &apos;mortise lock repair&apos;.</source>
        <translation>Entfernen Sie dann das ROLLBACK und führen Sie &apos;mortise lock repair&apos; aus.</translation>
    </message>
    <message>
        <source>A setting such as PRAGMA foreign_keys does nothing inside a transaction, where %1 ran it, so it is now a comment in: %2.</source>
        <translation>Eine Einstellung wie PRAGMA foreign_keys bewirkt in einer Transaktion nichts, und dort hat %1 sie ausgeführt. Daher ist sie jetzt ein Kommentar in: %2.</translation>
    </message>
    <message>
        <source>Adopted from %1: %2</source>
        <translation>Übernommen von %1: %2</translation>
    </message>
    <message>
        <source>%1 is repeatable, and Mortise runs it only once, as %2. Change it with a new migration, or declare its objects in the schema file.</source>
        <translation>%1 ist wiederholbar, Mortise führt sie aber nur einmal aus, als %2. Ändern Sie sie mit einer neuen Migration oder deklarieren Sie ihre Objekte in der Schemadatei.</translation>
    </message>
    <message>
        <source>%1 is a program. Write its work as SQL, or &apos;SELECT 1;&apos; if no database needs it.</source>
        <translation>%1 ist ein Programm. Schreiben Sie seine Arbeit als SQL, oder &apos;SELECT 1;&apos;, wenn keine Datenbank sie braucht.</translation>
    </message>
    <message>
        <source>%1 runs only where %2, and Mortise runs it everywhere. Make it fit every database.</source>
        <translation>%1 läuft nur, wo %2 gilt, Mortise führt sie aber überall aus. Passen Sie sie so an, dass sie zu jeder Datenbank passt.</translation>
    </message>
    <message>
        <source>%1 has no way back.</source>
        <translation>%1 hat keinen Rückweg.</translation>
    </message>
    <message>
        <source>%1 needs a value for %2. Write it in, or adopt anew with --placeholder NAME=VALUE.</source>
        <translation>%1 braucht einen Wert für %2. Tragen Sie ihn ein oder übernehmen Sie erneut mit --placeholder NAME=VALUE.</translation>
    </message>
    <message>
        <source>Mortise cannot run %1 as it is: %2</source>
        <translation>Mortise kann %1 so nicht ausführen: %2</translation>
    </message>
    <message>
        <source>The database has no table %1 with the columns of %2&apos;s history.</source>
        <translation>Die Datenbank hat keine Tabelle %1 mit den Spalten der Historie von %2.</translation>
    </message>
    <message>
        <source>Correct --history-table. It needs these columns: %1.</source>
        <translation>Korrigieren Sie --history-table. Die Tabelle braucht diese Spalten: %1.</translation>
    </message>
    <message>
        <source>Several tables could hold the history of %1: %2.</source>
        <translation>Mehrere Tabellen könnten die Historie von %1 enthalten: %2.</translation>
    </message>
    <message>
        <source>Name one with --history-table.</source>
        <translation>Geben Sie eine mit --history-table an.</translation>
    </message>
    <message>
        <source>%1 failed under %2, and may have left part of its work behind.</source>
        <translation>%1 ist unter %2 fehlgeschlagen und hat vielleicht einen Teil der Arbeit hinterlassen.</translation>
    </message>
    <message>
        <source>The database has applied %1, for which the folder has no file. A new database will lack its work.</source>
        <translation>Auf der Datenbank ist %1 angewendet, wofür der Ordner keine Datei hat. Einer neuen Datenbank werden diese Änderungen fehlen.</translation>
    </message>
    <message>
        <source>The database has only a part of what %1 stands for. Bring it to that version with %2 first.</source>
        <translation>Die Datenbank hat nur einen Teil dessen, wofür %1 steht. Bringen Sie sie zuerst mit %2 auf diese Version.</translation>
    </message>
    <message>
        <source>%1 has not run, though the later %2 has. Apply it out of order with %3 first.</source>
        <translation>%1 wurde nicht ausgeführt, die spätere Migration %2 aber schon. Wenden Sie sie zuerst mit %3 außer der Reihe an.</translation>
    </message>
    <message>
        <source>%1 was edited after it ran on this database, so a new one may turn out differently.</source>
        <translation>%1 wurde nach der Ausführung auf dieser Datenbank bearbeitet, daher kann eine neue anders ausfallen.</translation>
    </message>
    <message>
        <source>%1 ran after %2 on this database. A new one runs it before.</source>
        <translation>%1 lief auf dieser Datenbank nach %2. Auf einer neuen läuft sie davor.</translation>
    </message>
    <message>
        <source>What would be lost of %1 could not be counted: %2</source>
        <translation>Was von %1 verloren ginge, konnte nicht gezählt werden: %2</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand: %2</source>
        <translation>Die Zeilen konnten nicht vorab für %1 geprüft werden: %2</translation>
    </message>
    <message>
        <source>Its locks end with the statement.</source>
        <translation>Die Sperren enden mit der Anweisung.</translation>
    </message>
    <message>
        <source>Its locks last until the commit after step %1.</source>
        <translation>Die Sperren bleiben bis zum Commit nach Schritt %1.</translation>
    </message>
    <message>
        <source>Its locks last until the commit after step %1, through the slow work of step %2.</source>
        <translation>Die Sperren bleiben bis zum Commit nach Schritt %1, auch während der langsamen Arbeit von Schritt %2.</translation>
    </message>
    <message>
        <source>%1 has the encoding %2, which Mortise cannot read.</source>
        <translation>%1 hat die Kodierung %2, die Mortise nicht lesen kann.</translation>
    </message>
    <message>
        <source>Save a copy of the folder as UTF-8, and use that.</source>
        <translation>Speichern Sie eine Kopie des Ordners als UTF-8 und verwenden Sie diese.</translation>
    </message>
    <message>
        <source>%1 is left out: it is a callback, and Mortise has none.</source>
        <translation>%1 wird ausgelassen: Es ist ein Callback, und Mortise kennt keine.</translation>
    </message>
    <message>
        <source>%1 is left out: it is a program, and not SQL.</source>
        <translation>%1 wird ausgelassen: Es ist ein Programm, kein SQL.</translation>
    </message>
    <message>
        <source>%1 is left out: %2 stands for it.</source>
        <translation>%1 wird ausgelassen: %2 steht dafür.</translation>
    </message>
    <message>
        <source>%1 is not a JSON object: %2.</source>
        <translation>%1 ist kein JSON-Objekt: %2.</translation>
    </message>
    <message>
        <source>A merge may have broken it. Correct it first.</source>
        <translation>Vielleicht hat ein Merge die Datei beschädigt. Korrigieren Sie sie zuerst.</translation>
    </message>
    <message>
        <source>%1 has no line &apos;%2&apos;, so %3 would refuse it.</source>
        <translation>%1 hat keine Zeile &apos;%2&apos;, daher würde %3 die Datei ablehnen.</translation>
    </message>
    <message>
        <source>Add that line, or move the file away.</source>
        <translation>Fügen Sie diese Zeile hinzu oder verschieben Sie die Datei.</translation>
    </message>
    <message>
        <source>%1 and %2 in %3 have the same version, so their order cannot be told.</source>
        <translation>%1 und %2 in %3 haben dieselbe Version, daher ist ihre Reihenfolge unklar.</translation>
    </message>
    <message>
        <source>Give one of them another version.</source>
        <translation>Geben Sie einer davon eine andere Version.</translation>
    </message>
    <message>
        <source>%1 is left out: it is no migration that %2 would run.</source>
        <translation>%1 wird ausgelassen: Es ist keine Migration, die %2 ausführen würde.</translation>
    </message>
    <message>
        <source>If two branches were merged, remove this migration and write it again with &apos;mortise new&apos;. To overwrite %1 all the same, pass --no-target-check.</source>
        <translation>Falls zwei Branches zusammengeführt wurden, entfernen Sie diese Migration und schreiben Sie sie mit &apos;mortise new&apos; neu. Um %1 dennoch zu überschreiben, geben Sie --no-target-check an.</translation>
    </message>
    <message>
        <source>%1 is not as it was where this file was written, and the file would undo that difference. Here it is [%2]. %3</source>
        <translation>%1 ist anders als dort, wo diese Datei geschrieben wurde, und die Datei würde den Unterschied rückgängig machen. Hier lautet die Definition [%2]. %3</translation>
    </message>
    <message>
        <source>%1 has the name %2 where this file was written, so the file would miss it. Rename it to %2 on this database, run &apos;mortise check --accept-drift&apos;, and migrate again.</source>
        <translation>%1 heißt dort, wo diese Datei geschrieben wurde, %2, daher würde die Datei das Objekt verfehlen. Benennen Sie es auf dieser Datenbank in %2 um, führen Sie &apos;mortise check --accept-drift&apos; aus und migrieren Sie erneut.</translation>
    </message>
    <message>
        <source>it was written without the change that %1 makes to %2, and would undo it. %3</source>
        <translation>sie wurde ohne die Änderung geschrieben, die %1 an %2 vornimmt, und würde diese rückgängig machen. %3</translation>
    </message>
    <message>
        <source>%1 holds both ways, as another tool&apos;s files do: what follows line %2 would undo what precedes it. Convert the folder with &apos;mortise adopt&apos;, or give each half a file of its own.</source>
        <translation>%1 enthält beide Richtungen, wie die Dateien eines anderen Werkzeugs: Was auf Zeile %2 folgt, würde das Vorherige rückgängig machen. Konvertieren Sie den Ordner mit &apos;mortise adopt&apos; oder geben Sie jeder Hälfte eine eigene Datei.</translation>
    </message>
    <message>
        <source>%1 was written with %2 steps, and has lost its end. Restore it. If that is meant, remove its line &apos;-- steps:&apos;.</source>
        <translation>%1 wurde mit %2 Schritten geschrieben, und das Ende fehlt. Stellen Sie die Datei wieder her. Ist das Absicht, entfernen Sie ihre Zeile &apos;-- steps:&apos;.</translation>
    </message>
    <message>
        <source>%1 holds no statement, and seems to have been emptied. Restore it. If it is meant to do nothing, write &apos;SELECT 1;&apos; in it.</source>
        <translation>%1 enthält keine Anweisung und wurde anscheinend geleert. Stellen Sie die Datei wieder her. Soll sie nichts tun, schreiben Sie &apos;SELECT 1;&apos; hinein.</translation>
    </message>
    <message>
        <source>%1 has lost its header, and perhaps steps with it. Restore it. If that is meant, run &apos;mortise lock repair&apos;.</source>
        <translation>%1 hat den Header verloren, und vielleicht auch Schritte. Stellen Sie die Datei wieder her. Ist das Absicht, führen Sie &apos;mortise lock repair&apos; aus.</translation>
    </message>
    <message>
        <source>Nothing was run.</source>
        <translation>Es wurde nichts ausgeführt.</translation>
    </message>
    <message>
        <source>%1 holds migrations of %2, which would never run. Convert them with &apos;mortise adopt&apos;, or name another folder with --dir.</source>
        <translation>%1 enthält Migrationen von %2, die nie ausgeführt würden. Konvertieren Sie sie mit &apos;mortise adopt&apos; oder geben Sie mit --dir einen anderen Ordner an.</translation>
    </message>
    <message>
        <source>%1 holds migrations of another tool, such as %2, which would never run. Name another folder with --dir.</source>
        <translation>%1 enthält Migrationen eines anderen Werkzeugs, etwa %2, die nie ausgeführt würden. Geben Sie mit --dir einen anderen Ordner an.</translation>
    </message>
    <message>
        <source>%1 cannot run on this database.</source>
        <translation>%1 kann auf dieser Datenbank nicht ausgeführt werden.</translation>
    </message>
    <message>
        <source>The step on line %1 has lost its lines &apos;mortise:data&apos; at the end of the file.</source>
        <translation>Dem Schritt in Zeile %1 fehlen seine Zeilen &apos;mortise:data&apos; am Ende der Datei.</translation>
    </message>
    <message>
        <source>Restore them. To run the statement as SQL of your own, remove its line &apos;mortise:step&apos;.</source>
        <translation>Stellen Sie sie wieder her. Um die Anweisung als eigenes SQL auszuführen, entfernen Sie ihre Zeile &apos;mortise:step&apos;.</translation>
    </message>
    <message>
        <source>The rest is what Mortise knows of the steps above. Keep it as it is.</source>
        <translation>Der Rest ist, was Mortise über die obigen Schritte weiß. Lassen Sie ihn unverändert.</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>%1 Wert</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 Werte</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>step %1, on line %2: %3</source>
        <translation>Schritt %1, in Zeile %2: %3</translation>
    </message>
    <message>
        <source>it destroys data. Pass --confirm-destroy to allow that.</source>
        <translation>er vernichtet Daten. Geben Sie --confirm-destroy an, um das zuzulassen.</translation>
    </message>
    <message>
        <source>It has %1 blockers. The first: %2</source>
        <translation>Es gibt %1 Blocker. Der erste: %2</translation>
    </message>
    <message>
        <source>To let the database itself decide, pass --no-target-check.</source>
        <translation>Um die Datenbank selbst entscheiden zu lassen, geben Sie --no-target-check an.</translation>
    </message>
    <message>
        <source>In short, with the scaffolding left out:</source>
        <translation>Gekürzt, ohne die Hilfsschritte:</translation>
    </message>
    <message>
        <source>table %1 could inherit again, but the columns that it kept would remain its own.</source>
        <translation>die Tabelle %1 könnte wieder erben, aber die Spalten, die sie behalten hat, blieben ihre eigenen.</translation>
    </message>
    <message>
        <source>Scaffolding: it only serves other steps</source>
        <translation>Hilfsschritt: dient nur anderen Schritten</translation>
    </message>
    <message>
        <source>In short: %1</source>
        <translation>Gekürzt: %1</translation>
    </message>
    <message>
        <source>effect unknown</source>
        <translation>Wirkung unbekannt</translation>
    </message>
    <message>
        <source>What it locks cannot be told beforehand.</source>
        <translation>Was gesperrt wird, lässt sich nicht vorab sagen.</translation>
    </message>
    <message>
        <source>Queries of %1 wait while its index is copied.</source>
        <translation>Abfragen von %1 warten, während der Index kopiert wird.</translation>
    </message>
    <message>
        <source>It also changes the tables of that type.</source>
        <translation>Die Anweisung ändert auch die Tabellen dieses Typs.</translation>
    </message>
    <message>
        <source>Mortise cannot tell the effect of such a statement.</source>
        <translation>Mortise kann die Wirkung einer solchen Anweisung nicht bestimmen.</translation>
    </message>
    <message>
        <source>There is no database to ask, so no rows, rights or dependents were checked.</source>
        <translation>Es gibt keine Datenbank zum Nachfragen, daher wurden weder Zeilen noch Rechte noch abhängige Objekte geprüft.</translation>
    </message>
    <message>
        <source>The database&apos;s event triggers are taken to lock and change nothing.</source>
        <translation>Es wird angenommen, dass die Event-Trigger der Datenbank nichts sperren und nichts ändern.</translation>
    </message>
    <message>
        <source>In a transaction of its own, it no longer runs under the locks of earlier statements.</source>
        <translation>In einer eigenen Transaktion läuft die Anweisung nicht mehr unter den Sperren früherer Anweisungen.</translation>
    </message>
    <message>
        <source>The block puts SQL together as it runs, or is in a language that Mortise cannot read.</source>
        <translation>Der Block setzt SQL zur Laufzeit zusammen oder ist in einer Sprache geschrieben, die Mortise nicht lesen kann.</translation>
    </message>
    <message>
        <source>Which statements of a DO block run, and how often, shows only when it runs. The locks are those of all its statements.</source>
        <translation>Welche Anweisungen eines DO-Blocks laufen und wie oft, zeigt sich erst bei der Ausführung. Die Sperren sind die aller seiner Anweisungen.</translation>
    </message>
    <message>
        <source>It runs %1, whose statements cannot be read beforehand.</source>
        <translation>Die Anweisung führt %1 aus; die Anweisungen darin lassen sich nicht vorab lesen.</translation>
    </message>
    <message>
        <source>It calls %1, which Mortise does not know.</source>
        <translation>Die Anweisung ruft %1 auf, was Mortise nicht kennt.</translation>
    </message>
    <message>
        <source>It calls %1, whose work shows only when it runs. The locks are those of all its statements.</source>
        <translation>Die Anweisung ruft %1 auf; was dabei geschieht, zeigt sich erst bei der Ausführung. Die Sperren sind die aller Anweisungen darin.</translation>
    </message>
    <message>
        <source>cannot change the type of %1, because these depend on it: %2. Drop them first, and make them again afterwards.</source>
        <translation>der Typ von %1 kann nicht geändert werden, weil diese Objekte davon abhängen: %2. Löschen Sie sie zuerst und legen Sie sie danach wieder an.</translation>
    </message>
    <message>
        <source>%1 cannot be cast from %2 to %3 by itself. Say how with USING.</source>
        <translation>%1 lässt sich nicht automatisch von %2 in %3 umwandeln. Geben Sie mit USING an, wie.</translation>
    </message>
    <message>
        <source>The present type of %1 is not known, so its change is taken to rewrite the table.</source>
        <translation>Der jetzige Typ von %1 ist nicht bekannt, daher wird angenommen, dass die Änderung die Tabelle neu schreibt.</translation>
    </message>
    <message>
        <source>Values of %1 are rounded or cut to fit %2, with no error.</source>
        <translation>Werte von %1 werden ohne Fehlermeldung gerundet oder gekürzt, damit sie in %2 passen.</translation>
    </message>
    <message>
        <source>To change the type of a big table&apos;s column while it is in use, add a column of the new type, fill it in batches, and swap the names.</source>
        <translation>Um den Typ einer Spalte in einer großen Tabelle im laufenden Betrieb zu ändern, fügen Sie eine Spalte des neuen Typs hinzu, füllen Sie sie in Batches und tauschen Sie die Namen.</translation>
    </message>
    <message>
        <source>A column with no default, or with a constant one, is added without a rewrite. Add it so, and give the rows their values in batches, as @backfill does.</source>
        <translation>Eine Spalte ohne oder mit konstantem Standardwert wird ohne Neuschreiben hinzugefügt. Fügen Sie sie so hinzu und geben Sie den Zeilen ihre Werte in Batches, wie @backfill es tut.</translation>
    </message>
    <message>
        <source>With a constant DEFAULT, a required column needs no scan and no empty table.</source>
        <translation>Mit einem konstanten DEFAULT braucht eine Pflichtspalte weder einen Scan noch eine leere Tabelle.</translation>
    </message>
    <message>
        <source>A check that is validated first, while writes continue, spares SET NOT NULL its scan.</source>
        <translation>Ein Check, der zuerst validiert wird, während das Schreiben weiterläuft, erspart SET NOT NULL den Scan.</translation>
    </message>
    <message>
        <source>NOT VALID makes the constraint hold for new rows at once, and VALIDATE then checks the old ones while writes continue.</source>
        <translation>Mit NOT VALID gilt der Constraint sofort für neue Zeilen, und VALIDATE prüft danach die alten, während das Schreiben weiterläuft.</translation>
    </message>
    <message>
        <source>the foreign key %1 needs a primary key or a unique index on the columns of %2 that it refers to. Add one first.</source>
        <translation>der Fremdschlüssel %1 braucht einen Primärschlüssel oder eindeutigen Index auf den Spalten von %2, auf die er verweist. Fügen Sie zuerst einen hinzu.</translation>
    </message>
    <message>
        <source>An index that is built with CONCURRENTLY first, while writes continue, can then become the key.</source>
        <translation>Ein Index, der zuerst mit CONCURRENTLY aufgebaut wird, während das Schreiben weiterläuft, kann danach zum Schlüssel werden.</translation>
    </message>
    <message>
        <source>%1 has no index %2 at that point. Correct the name, or make it first.</source>
        <translation>%1 hat an dieser Stelle keinen Index %2. Korrigieren Sie den Namen oder legen Sie ihn zuerst an.</translation>
    </message>
    <message>
        <source>%1 has a primary key already. Drop that first.</source>
        <translation>%1 hat bereits einen Primärschlüssel. Löschen Sie diesen zuerst.</translation>
    </message>
    <message>
        <source>It changes every row of %1, and whoever writes one of them waits until the commit. On a big table, work in batches that each commit, as a backfill does.</source>
        <translation>Die Anweisung ändert jede Zeile von %1, und wer eine davon schreibt, wartet bis zum Commit. Arbeiten Sie bei einer großen Tabelle in einzeln committeten Batches, wie ein Backfill es tut.</translation>
    </message>
    <message>
        <source>cannot truncate %1, because %2 refers to it. Truncate both in one statement.</source>
        <translation>%1 kann nicht geleert werden, weil %2 darauf verweist. Leeren Sie beide in einer Anweisung.</translation>
    </message>
    <message>
        <source>%1 turns it into other statements.</source>
        <translation>%1 macht daraus andere Anweisungen.</translation>
    </message>
    <message>
        <source>CONCURRENTLY waits for running queries without making new ones queue behind it.</source>
        <translation>CONCURRENTLY wartet auf laufende Abfragen, ohne dass sich neue dahinter stauen.</translation>
    </message>
    <message>
        <source>cannot drop %1, because these depend on it: %2. Change or drop them first.</source>
        <translation>%1 kann nicht gelöscht werden, weil diese Objekte davon abhängen: %2. Ändern oder löschen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>CASCADE also drops %1.</source>
        <translation>CASCADE löscht auch %1.</translation>
    </message>
    <message>
        <source>Not all that CASCADE would take along is known.</source>
        <translation>Nicht alles, was CASCADE mitlöschen würde, ist bekannt.</translation>
    </message>
    <message>
        <source>cannot drop %1, because %2 needs it. Drop that instead.</source>
        <translation>%1 kann nicht gelöscht werden, weil %2 es braucht. Löschen Sie stattdessen Letzteres.</translation>
    </message>
    <message>
        <source>an index of the partitioned table %1 cannot be built with CONCURRENTLY. Leave the word out, and the review shows how to build it a partition at a time.</source>
        <translation>ein Index der partitionierten Tabelle %1 kann nicht mit CONCURRENTLY aufgebaut werden. Lassen Sie das Wort weg, dann zeigt das Review, wie er sich Partition für Partition aufbauen lässt.</translation>
    </message>
    <message>
        <source>CONCURRENTLY builds an index while writes continue. It runs outside a transaction.</source>
        <translation>CONCURRENTLY baut einen Index auf, während das Schreiben weiterläuft. Es läuft außerhalb einer Transaktion.</translation>
    </message>
    <message>
        <source>It works on every table, and which there are is not known.</source>
        <translation>Die Anweisung betrifft jede Tabelle, und welche es gibt, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>A plain VACUUM makes dead space reusable and stops nobody. To shrink or reorder a table that is in use, copy it online, as pg_repack does.</source>
        <translation>Ein einfaches VACUUM macht toten Platz wieder nutzbar und hält niemanden auf. Um eine Tabelle im laufenden Betrieb zu verkleinern oder umzusortieren, kopieren Sie sie online, wie pg_repack es tut.</translation>
    </message>
    <message>
        <source>this cannot run inside a transaction, because %1 is partitioned. Put the line -- mortise:no-transaction before it.</source>
        <translation>dies kann nicht in einer Transaktion laufen, weil %1 partitioniert ist. Setzen Sie die Zeile -- mortise:no-transaction davor.</translation>
    </message>
    <message>
        <source>It also locks each index that it builds, so nearly every query of the table waits, reads too.</source>
        <translation>Die Anweisung sperrt auch jeden Index, den sie aufbaut, daher wartet fast jede Abfrage der Tabelle, auch lesende.</translation>
    </message>
    <message>
        <source>CONCURRENTLY builds the new index beside the old one, while reads and writes continue.</source>
        <translation>CONCURRENTLY baut den neuen Index neben dem alten auf, während Lesen und Schreiben weiterlaufen.</translation>
    </message>
    <message>
        <source>CONCURRENTLY lets the view be read meanwhile. It needs a unique index on the view.</source>
        <translation>Mit CONCURRENTLY bleibt die View solange lesbar. Dazu braucht sie einen eindeutigen Index.</translation>
    </message>
    <message>
        <source>It also makes what is in the namespace, or changes what bare names mean.</source>
        <translation>Die Anweisung legt auch den Inhalt des Namespace an oder ändert, was unqualifizierte Namen bedeuten.</translation>
    </message>
    <message>
        <source>The extension %1 is taken to change no table that exists.</source>
        <translation>Es wird angenommen, dass die Erweiterung %1 keine vorhandene Tabelle ändert.</translation>
    </message>
    <message>
        <source>It also locks the tables that leave the publication, though not against writers.</source>
        <translation>Die Anweisung sperrt auch die Tabellen, die die Publikation verlassen, jedoch nicht gegen Schreibzugriffe.</translation>
    </message>
    <message>
        <source>%1 is a partition already, or holds %2. Detach it first.</source>
        <translation>%1 ist bereits eine Partition oder enthält %2. Hängen Sie die Partition zuerst ab.</translation>
    </message>
    <message>
        <source>The scan is spared where %1 has a validated check that implies its bounds, and the parent&apos;s indexes and foreign keys.</source>
        <translation>Der Scan entfällt, wenn %1 einen validierten Check hat, aus dem die Grenzen folgen, sowie die Indizes und Fremdschlüssel der Elterntabelle.</translation>
    </message>
    <message>
        <source>%1 is no partition of %2 at that point. Correct the name.</source>
        <translation>%1 ist an dieser Stelle keine Partition von %2. Korrigieren Sie den Namen.</translation>
    </message>
    <message>
        <source>CONCURRENTLY detaches a partition while its parent is read and written.</source>
        <translation>CONCURRENTLY hängt eine Partition ab, während die Elterntabelle weiter gelesen und geschrieben wird.</translation>
    </message>
    <message>
        <source>%1 would inherit from itself. Correct the name.</source>
        <translation>%1 würde von sich selbst erben. Korrigieren Sie den Namen.</translation>
    </message>
    <message>
        <source>It moves all that the extension holds.</source>
        <translation>Die Anweisung verschiebt alles, was die Erweiterung enthält.</translation>
    </message>
    <message>
        <source>cannot make column %1 required: some rows have no value. Give them one first, or keep it optional.</source>
        <translation>die Spalte %1 kann nicht zur Pflichtspalte werden: Einige Zeilen haben keinen Wert. Geben Sie ihnen zuerst einen oder lassen Sie die Spalte optional.</translation>
    </message>
    <message>
        <source>some rows of %1 fail the test %2. Change those rows.</source>
        <translation>einige Zeilen von %1 erfüllen die Bedingung %2 nicht. Ändern Sie diese Zeilen.</translation>
    </message>
    <message>
        <source>It undoes earlier statements, which the review has taken to hold.</source>
        <translation>Die Anweisung macht frühere rückgängig, die das Review als wirksam angenommen hat.</translation>
    </message>
    <message>
        <source>It may change the search path, and so what later names mean.</source>
        <translation>Die Anweisung kann den Suchpfad ändern und damit, was spätere Namen bedeuten.</translation>
    </message>
    <message>
        <source>%1. Correct the statement.</source>
        <translation>%1. Korrigieren Sie die Anweisung.</translation>
    </message>
    <message>
        <source>It is misspelt, or newer than the grammar of PostgreSQL %1 (%2).</source>
        <translation>Die Anweisung ist falsch geschrieben oder neuer als die Grammatik von PostgreSQL %1 (%2).</translation>
    </message>
    <message>
        <source>A table that is made apart and then attached with ATTACH PARTITION does not block the parent&apos;s readers and writers.</source>
        <translation>Eine Tabelle, die separat angelegt und dann mit ATTACH PARTITION angehängt wird, blockiert Lesen und Schreiben der Elterntabelle nicht.</translation>
    </message>
    <message>
        <source>%1 has the value %2 already. Leave the statement out, or add IF NOT EXISTS.</source>
        <translation>%1 hat den Wert %2 bereits. Lassen Sie die Anweisung weg oder ergänzen Sie IF NOT EXISTS.</translation>
    </message>
    <message>
        <source>%1 has no value %2 at that point. Correct it.</source>
        <translation>%1 hat an dieser Stelle keinen Wert %2. Korrigieren Sie ihn.</translation>
    </message>
    <message>
        <source>It scans every table that uses the domain, and which those are is not known.</source>
        <translation>Die Anweisung scannt jede Tabelle, die die Domain verwendet, und welche das sind, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>If %1 stands for the new value of %2, the statement fails: a value cannot be used in the transaction that adds it. Put the line -- mortise:new-transaction before it.</source>
        <translation>Falls %1 für den neuen Wert von %2 steht, schlägt die Anweisung fehl: Ein Wert ist in der Transaktion, die ihn hinzufügt, nicht verwendbar. Setzen Sie die Zeile -- mortise:new-transaction davor.</translation>
    </message>
    <message>
        <source>%1 does not exist on this database at that point. Correct the name, or make it first.</source>
        <translation>%1 existiert an dieser Stelle auf dieser Datenbank nicht. Korrigieren Sie den Namen oder legen Sie das Objekt zuerst an.</translation>
    </message>
    <message>
        <source>the table of %1</source>
        <translation>Tabelle von %1</translation>
    </message>
    <message>
        <source>%1 is taken to be a table with rows, and with no partitions, triggers or foreign keys beyond those that the files give it.</source>
        <translation>Es wird angenommen, dass %1 eine Tabelle mit Zeilen ist und nur die Partitionen, Trigger und Fremdschlüssel hat, die die Dateien ihr geben.</translation>
    </message>
    <message>
        <source>It changes %1, which is no table of an application.</source>
        <translation>Die Anweisung ändert %1, was keine Tabelle einer Anwendung ist.</translation>
    </message>
    <message>
        <source>column %1.%2</source>
        <translation>Spalte %1.%2</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%1 %2 von %3</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>Vorhanden sind: %1.</translation>
    </message>
    <message>
        <source>the role %1 may not create anything in the namespace %2. Grant it CREATE there, or connect as another role.</source>
        <translation>die Rolle %1 darf im Namespace %2 nichts anlegen. Gewähren Sie ihr dort CREATE oder verbinden Sie sich mit einer anderen Rolle.</translation>
    </message>
    <message>
        <source>%1 exists already on this database at that point. Choose another name, or drop it first.</source>
        <translation>%1 existiert an dieser Stelle auf dieser Datenbank bereits. Wählen Sie einen anderen Namen oder löschen Sie das Objekt zuerst.</translation>
    </message>
    <message>
        <source>It runs %1, which may delete data of %2.</source>
        <translation>Die Anweisung führt %1 aus, was Daten von %2 löschen kann.</translation>
    </message>
    <message>
        <source>It may fail: %1</source>
        <translation>Kann fehlschlagen: %1</translation>
    </message>
    <message>
        <source>the role %1 does not own %2. Connect as its owner, or as a member of that role.</source>
        <translation>%2 gehört nicht der Rolle %1. Verbinden Sie sich als Eigentümer oder als Mitglied der Eigentümerrolle.</translation>
    </message>
    <message>
        <source>the role %1 lacks %2 on %3. Grant it, or connect as another role.</source>
        <translation>der Rolle %1 fehlt %2 auf %3. Gewähren Sie das Recht oder verbinden Sie sich mit einer anderen Rolle.</translation>
    </message>
    <message>
        <source>the default of %1</source>
        <translation>Standardwert von %1</translation>
    </message>
    <message>
        <source>Create a temporary parent for %1</source>
        <translation>Temporäre Elterntabelle für %1 anlegen</translation>
    </message>
    <message>
        <source>Give %1 its temporary parent</source>
        <translation>%1 der temporären Elterntabelle zuordnen</translation>
    </message>
    <message>
        <source>Take %1 from its temporary parent</source>
        <translation>%1 von der temporären Elterntabelle lösen</translation>
    </message>
    <message>
        <source>Drop the temporary parent of %1</source>
        <translation>Temporäre Elterntabelle von %1 löschen</translation>
    </message>
    <message>
        <source>Take table %1 from its type</source>
        <translation>Tabelle %1 von ihrem Typ lösen</translation>
    </message>
    <message>
        <source>cannot give table %1 the type %2: its columns must be that type&apos;s attributes, in the same order. Change one of them.</source>
        <translation>die Tabelle %1 kann den Typ %2 nicht erhalten: Ihre Spalten müssen die Attribute dieses Typs sein, in derselben Reihenfolge. Ändern Sie eines von beiden.</translation>
    </message>
    <message>
        <source>Give table %1 the type %2</source>
        <translation>Tabelle %1 den Typ %2 geben</translation>
    </message>
    <message>
        <source>%1 does not exist on this database, and the step &apos;%2&apos; needs it. Make it first, or correct the migration.</source>
        <translation>%1 existiert auf dieser Datenbank nicht, wird aber vom Schritt &apos;%2&apos; gebraucht. Legen Sie das Objekt zuerst an oder korrigieren Sie die Migration.</translation>
    </message>
    <message>
        <source>the step &apos;%1&apos; needs the name %2, which something with another definition has on this database. Rename or drop that first.</source>
        <translation>der Schritt &apos;%1&apos; braucht den Namen %2, den auf dieser Datenbank ein Objekt mit anderer Definition trägt. Benennen Sie es zuerst um oder löschen Sie es.</translation>
    </message>
    <message>
        <source>Subscribers could no longer tell its rows apart.</source>
        <translation>Abonnenten könnten ihre Zeilen nicht mehr unterscheiden.</translation>
    </message>
    <message>
        <source>The table is in publication %1, so its updates and deletes would fail.</source>
        <translation>Die Tabelle ist in der Publikation %1, daher würden UPDATE und DELETE auf ihr fehlschlagen.</translation>
    </message>
    <message>
        <source>the step &apos;%1&apos; takes away %2, which is the replica identity of %3 on this database. %4 Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>der Schritt &apos;%1&apos; entfernt %2, auf dieser Datenbank die Replica Identity von %3. %4 Wählen Sie zuerst mit ALTER TABLE … REPLICA IDENTITY eine andere.</translation>
    </message>
    <message>
        <source>the index %1 is invalid, left by a build that failed, and the statement that makes it would not build it again. Remove it with DROP INDEX CONCURRENTLY, and migrate again.</source>
        <translation>der Index %1 ist ungültig, ein Rest eines fehlgeschlagenen Aufbaus, und die Anweisung, die ihn anlegt, würde ihn nicht neu aufbauen. Entfernen Sie ihn mit DROP INDEX CONCURRENTLY und migrieren Sie erneut.</translation>
    </message>
    <message>
        <source>%1 has the partition %2, which it lacked where this file was written, and these steps cannot index it. Make the change here with &apos;mortise apply&apos;, and record the file with &apos;mortise migrate --baseline --force --to REV&apos;.</source>
        <translation>%1 hat die Partition %2, die dort fehlte, wo diese Datei geschrieben wurde, und diese Schritte können sie nicht indizieren. Nehmen Sie die Änderung hier mit &apos;mortise apply&apos; vor und tragen Sie die Datei mit &apos;mortise migrate --baseline --force --to REV&apos; ein.</translation>
    </message>
    <message>
        <source>%1 has partitions that these steps do not index</source>
        <translation>%1 hat Partitionen, die diese Schritte nicht indizieren</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>%1 is neither declared nor in the database, or belongs to an extension, so there can be no %2. Correct its name, or remove the statement.</source>
        <translation>%1 ist weder deklariert noch in der Datenbank oder gehört zu einer Erweiterung, daher kann es %2 nicht geben. Korrigieren Sie den Namen oder entfernen Sie die Anweisung.</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: there is no cast from %3. Say how to convert it with @using(…).</source>
        <translation>%1 kann nicht in %2 geändert werden: Es gibt keinen Cast von %3. Geben Sie mit @using(…) an, wie umzuwandeln ist.</translation>
    </message>
    <message>
        <source>Free the name of enum %1</source>
        <translation>Namen des Enums %1 freigeben</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to an enum. Choose another name, or replace the enum with --prune.</source>
        <translation>%1 kann nicht angelegt werden: Der Name ist durch ein Enum belegt. Wählen Sie einen anderen Namen oder ersetzen Sie das Enum mit --prune.</translation>
    </message>
    <message>
        <source>cannot create enum %1: the name belongs to a table. Choose another name, or drop or rename that table first.</source>
        <translation>das Enum %1 kann nicht angelegt werden: Der Name ist durch eine Tabelle belegt. Wählen Sie einen anderen Namen, oder löschen Sie die Tabelle zuerst oder benennen Sie sie um.</translation>
    </message>
    <message>
        <source>The %1 is dropped along with %2.</source>
        <translation>%1 wird zusammen mit %2 gelöscht.</translation>
    </message>
    <message>
        <source>Free the name of index %1</source>
        <translation>Namen des Index %1 freigeben</translation>
    </message>
    <message>
        <source>There is no cast from %1 to %2, so the change of %3.%4 fails on a database where it holds a value. Say how to convert those with @using(…).</source>
        <translation>Es gibt keinen Cast von %1 nach %2, daher schlägt die Änderung von %3.%4 auf einer Datenbank fehl, in der die Spalte einen Wert enthält. Geben Sie mit @using(…) an, wie die Werte umzuwandeln sind.</translation>
    </message>
    <message>
        <source>Let %1 in %2 wait as plain text</source>
        <translation>%1 in %2 vorübergehend als einfachen Text halten</translation>
    </message>
    <message>
        <source>There is nothing to rehearse.</source>
        <translation>Es gibt nichts für einen Probelauf.</translation>
    </message>
    <message>
        <source>%1 file ran on the copy.</source>
        <translation>%1 Datei wurde auf der Kopie ausgeführt.</translation>
    </message>
    <message>
        <source>%1 files ran on the copy.</source>
        <translation>%1 Dateien wurden auf der Kopie ausgeführt.</translation>
    </message>
    <message>
        <source>%1 failed on the copy.</source>
        <translation>%1 ist auf der Kopie fehlgeschlagen.</translation>
    </message>
    <message>
        <source>%1 would be refused.</source>
        <translation>%1 würde abgelehnt.</translation>
    </message>
    <message>
        <source>Review of %1</source>
        <translation>Review von %1</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Ergebnis: %1</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>Annahme: %1</translation>
    </message>
    <message>
        <source>The SQL works only while %1 is empty: %2</source>
        <translation>Das SQL funktioniert nur, solange %1 leer ist: %2</translation>
    </message>
    <message>
        <source>The schema of the second database cannot be declared: %1</source>
        <translation>Das Schema der zweiten Datenbank lässt sich nicht deklarieren: %1</translation>
    </message>
    <message>
        <source>&apos;mortise import --all&apos; shows what it has.</source>
        <translation>&apos;mortise import --all&apos; zeigt, was sie enthält.</translation>
    </message>
    <message>
        <source>Only %1 has %2, which Mortise does not make or drop.</source>
        <translation>Nur %1 hat %2, was Mortise weder anlegt noch löscht.</translation>
    </message>
    <message>
        <source>Only the database has %1 %2, a kind that the schema file does not manage.</source>
        <translation>Nur die Datenbank hat %1 %2, eine Art, die die Schemadatei nicht verwaltet.</translation>
    </message>
    <message>
        <source>The first schema could not be built.</source>
        <translation>Das erste Schema konnte nicht aufgebaut werden.</translation>
    </message>
    <message>
        <source>The files were compared as text, so another spelling may show as a change. No throwaway database could judge them: %1</source>
        <translation>Die Dateien wurden als Text verglichen, daher kann eine andere Schreibweise als Änderung erscheinen. Keine temporäre Datenbank konnte sie beurteilen: %1</translation>
    </message>
    <message>
        <source>%1 is a %2 database, and the comparison is for %3.</source>
        <translation>%1 ist eine %2-Datenbank, der Vergleich gilt aber für %3.</translation>
    </message>
    <message>
        <source>Compare two of one engine, or each with the schema file.</source>
        <translation>Vergleichen Sie zwei desselben Datenbanksystems oder jede mit der Schemadatei.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>It destroys data.</source>
        <translation>Die Anweisung vernichtet Daten.</translation>
    </message>
    <message>
        <source>It destroys data of %1.</source>
        <translation>Die Anweisung vernichtet Daten von %1.</translation>
    </message>
    <message>
        <source>%1 on %2 (from line %3)</source>
        <translation>%1 auf %2 (ab Zeile %3)</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Writers wait until it ends, since its transaction still holds %1.</source>
        <translation>Schreibzugriffe warten bis zum Ende der Anweisung, da ihre Transaktion noch %1 hält.</translation>
    </message>
    <message>
        <source>What it does cannot be told beforehand.</source>
        <translation>Was die Anweisung tut, lässt sich nicht vorab sagen.</translation>
    </message>
    <message>
        <source>This user cannot run it: %1</source>
        <translation>Dieser Benutzer kann die Anweisung nicht ausführen: %1</translation>
    </message>
    <message>
        <source>Code that relies on the old shape fails afterwards.</source>
        <translation>Code, der sich auf die alte Struktur verlässt, schlägt danach fehl.</translation>
    </message>
    <message>
        <source>Someone can read or do afterwards what they could not before.</source>
        <translation>Jemand kann danach lesen oder tun, was vorher nicht möglich war.</translation>
    </message>
    <message>
        <source>There is a safer way to do this.</source>
        <translation>Dafür gibt es eine sicherere Variante.</translation>
    </message>
    <message>
        <source>Blocker</source>
        <translation>Blocker</translation>
    </message>
    <message>
        <source>Destroys data</source>
        <translation>Vernichtet Daten</translation>
    </message>
    <message>
        <source>Stalls writers</source>
        <translation>Blockiert Schreiben</translation>
    </message>
    <message>
        <source>Effect unknown</source>
        <translation>Wirkung unbekannt</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>The branches cannot be listed: %1</source>
        <translation>Die Branches können nicht aufgelistet werden: %1</translation>
    </message>
    <message>
        <source>Choose a folder in a git repository.</source>
        <translation>Wählen Sie einen Ordner in einem git-Repository.</translation>
    </message>
    <message>
        <source>Git knows no revision &apos;%1&apos;.</source>
        <translation>Git kennt keine Revision &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>Check its name. In a shallow or single-branch clone, fetch it first.</source>
        <translation>Prüfen Sie den Namen. In einem flachen Klon oder einem mit nur einem Branch holen Sie sie zuerst mit fetch.</translation>
    </message>
    <message>
        <source>Cannot make a temporary folder: %1</source>
        <translation>Ein temporärer Ordner kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>Check TMPDIR.</source>
        <translation>Prüfen Sie TMPDIR.</translation>
    </message>
    <message>
        <source>A revision cannot be read, since git is not installed.</source>
        <translation>Eine Revision kann nicht gelesen werden, da git nicht installiert ist.</translation>
    </message>
    <message>
        <source>Install git.</source>
        <translation>Installieren Sie git.</translation>
    </message>
    <message>
        <source>No git repository can be read at %1. Git says: %2</source>
        <translation>Unter %1 ist kein git-Repository lesbar. Git meldet: %2</translation>
    </message>
    <message>
        <source>Run this in a checkout of the project.</source>
        <translation>Führen Sie dies in einem Checkout des Projekts aus.</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; have no commit in common here.</source>
        <translation>&apos;%1&apos; und &apos;%2&apos; haben hier keinen gemeinsamen Commit.</translation>
    </message>
    <message>
        <source>In a shallow clone, fetch the history first, with &apos;git fetch --unshallow&apos;.</source>
        <translation>Holen Sie in einem flachen Klon zuerst die Historie, mit &apos;git fetch --unshallow&apos;.</translation>
    </message>
    <message>
        <source>%1 is outside the git repository %2.</source>
        <translation>%1 liegt außerhalb des git-Repositorys %2.</translation>
    </message>
    <message>
        <source>Name a path inside it.</source>
        <translation>Geben Sie einen Pfad darin an.</translation>
    </message>
    <message>
        <source>This clone lacks the contents of %1.</source>
        <translation>Diesem Klon fehlt der Inhalt von %1.</translation>
    </message>
    <message>
        <source>Fetch the revision again.</source>
        <translation>Holen Sie die Revision erneut mit fetch.</translation>
    </message>
    <message>
        <source>Line %1 begins the way back, so the rest of the file was not reviewed. Run as plain SQL, the file would do both halves.</source>
        <translation>In Zeile %1 beginnt der Rückweg, daher wurde der Rest der Datei nicht gesichtet. Als einfaches SQL ausgeführt, würde die Datei beide Hälften ausführen.</translation>
    </message>
    <message>
        <source>Line %1 rolls back, so the work before it would not stay.</source>
        <translation>Zeile %1 rollt zurück, daher bliebe die Arbeit davor nicht erhalten.</translation>
    </message>
    <message>
        <source>Line %1 cannot run inside a transaction, and %2 runs this file in one.</source>
        <translation>Zeile %1 kann nicht in einer Transaktion laufen, %2 führt diese Datei aber in einer aus.</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction that is never committed. End it with COMMIT.</source>
        <translation>Zeile %1 beginnt eine Transaktion, die nie committet wird. Beenden Sie sie mit COMMIT.</translation>
    </message>
    <message>
        <source>It is written for %1, and the review is for %2.</source>
        <translation>Die Datei ist für %1 geschrieben, das Review gilt aber für %2.</translation>
    </message>
    <message>
        <source>Review it against a database of that engine.</source>
        <translation>Sichten Sie sie mit einer Datenbank dieses Systems.</translation>
    </message>
    <message>
        <source>A file of no known tool runs as &apos;mortise migrate&apos; would run it: its statements share a transaction wherever they can.</source>
        <translation>Eine Datei keines bekannten Werkzeugs läuft so, wie &apos;mortise migrate&apos; sie ausführen würde: Ihre Anweisungen teilen sich eine Transaktion, wo immer es geht.</translation>
    </message>
    <message>
        <source>Line %1 is no mark that Mortise knows.</source>
        <translation>Zeile %1 ist keine Markierung, die Mortise kennt.</translation>
    </message>
    <message>
        <source>It is an exported plan, whose guards make its steps look worse than they are. &apos;mortise plan&apos; tells their true cost.</source>
        <translation>Dies ist ein exportierter Plan, dessen Schutzprüfungen die Schritte schlimmer aussehen lassen, als sie sind. &apos;mortise plan&apos; nennt ihren wahren Aufwand.</translation>
    </message>
    <message>
        <source>It holds no statement for the way up.</source>
        <translation>Die Datei enthält keine Anweisung für den Hinweg.</translation>
    </message>
    <message>
        <source>%1 cannot be reviewed. %2</source>
        <translation>%1 kann nicht gesichtet werden. %2</translation>
    </message>
    <message>
        <source>The database does not record which migrations of %1 it has, so all were reviewed. To take fewer, name the files or pass --base.</source>
        <translation>Die Datenbank verzeichnet nicht, welche Migrationen von %1 sie hat, daher wurden alle gesichtet. Für weniger nennen Sie die Dateien oder geben Sie --base an.</translation>
    </message>
    <message>
        <source>The files beside %1 were not looked at: %2</source>
        <translation>Die Dateien neben %1 wurden nicht betrachtet: %2</translation>
    </message>
    <message>
        <source>The database has %1 already. It was reviewed as if it ran again.</source>
        <translation>Die Datenbank hat %1 bereits. Die Migration wurde gesichtet, als liefe sie erneut.</translation>
    </message>
    <message>
        <source>%1 new migration was passed over, as the database has it.</source>
        <translation>%1 neue Migration wurde übersprungen, da die Datenbank sie schon hat.</translation>
    </message>
    <message>
        <source>%1 new migrations were passed over, as the database has them.</source>
        <translation>%1 neue Migrationen wurden übersprungen, da die Datenbank sie schon hat.</translation>
    </message>
    <message>
        <source>%1 down file was passed over.</source>
        <translation>%1 Down-Datei wurde übersprungen.</translation>
    </message>
    <message>
        <source>%1 down files were passed over.</source>
        <translation>%1 Down-Dateien wurden übersprungen.</translation>
    </message>
    <message>
        <source>Only down files were named, so this is a review of a rollback, the newest first.</source>
        <translation>Es wurden nur Down-Dateien genannt, daher ist dies das Review eines Rollbacks, die neueste zuerst.</translation>
    </message>
    <message>
        <source>The folder %1 holds no SQL file.</source>
        <translation>Der Ordner %1 enthält keine SQL-Datei.</translation>
    </message>
    <message>
        <source>%1 is older than this branch, which edits or removes it. That was not reviewed.</source>
        <translation>%1 ist älter als dieser Branch, der die Datei ändert oder entfernt. Das wurde nicht gesichtet.</translation>
    </message>
    <message>
        <source>There is no migrations folder at %1.</source>
        <translation>Unter %1 gibt es keinen Migrationsordner.</translation>
    </message>
    <message>
        <source>Name the files or the folder to review, or write a migration with &apos;mortise new&apos;.</source>
        <translation>Geben Sie die Dateien oder den Ordner für das Review an oder schreiben Sie mit &apos;mortise new&apos; eine Migration.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 does not exist in &apos;%2&apos;.</source>
        <translation>%1 existiert in &apos;%2&apos; nicht.</translation>
    </message>
    <message>
        <source>Name the folder that holds the migrations.</source>
        <translation>Geben Sie den Ordner an, der die Migrationen enthält.</translation>
    </message>
    <message>
        <source>The revision &apos;%1&apos; has no file %2.</source>
        <translation>Die Revision &apos;%1&apos; hat keine Datei %2.</translation>
    </message>
    <message>
        <source>If it had another name then, write git:REV:PATH.</source>
        <translation>Falls sie damals anders hieß, schreiben Sie git:REV:PATH.</translation>
    </message>
    <message>
        <source>%1 has run up to its step %2, so only the rest was reviewed.</source>
        <translation>%1 ist bis Schritt %2 gelaufen, daher wurde nur der Rest gesichtet.</translation>
    </message>
    <message>
        <source>Which migrations the database has could not be told: %1</source>
        <translation>Welche Migrationen die Datenbank hat, ließ sich nicht feststellen: %1</translation>
    </message>
    <message>
        <source>%1 is a program, so what it does was not followed.</source>
        <translation>%1 ist ein Programm, daher wurde nicht verfolgt, was es tut.</translation>
    </message>
    <message>
        <source>The placeholder &apos;%1&apos; gets its value only when the file is run.</source>
        <translation>Der Platzhalter &apos;%1&apos; erhält seinen Wert erst, wenn die Datei ausgeführt wird.</translation>
    </message>
    <message>
        <source>An earlier file could not be followed, so what it makes may seem to be missing: %1</source>
        <translation>Eine frühere Datei konnte nicht verfolgt werden, daher scheint vielleicht zu fehlen, was sie anlegt: %1</translation>
    </message>
    <message>
        <source>Under %1, each of these statements needs a migration to itself, and one with CONCURRENTLY must not be run in a transaction.</source>
        <translation>Unter %1 braucht jede dieser Anweisungen eine eigene Migration, und eine mit CONCURRENTLY darf nicht in einer Transaktion laufen.</translation>
    </message>
    <message>
        <source>%1 statement destroys data</source>
        <translation>%1 Anweisung vernichtet Daten</translation>
    </message>
    <message>
        <source>%1 statements destroy data</source>
        <translation>%1 Anweisungen vernichten Daten</translation>
    </message>
    <message>
        <source>%1 statement stalls writers</source>
        <translation>%1 Anweisung blockiert Schreibzugriffe</translation>
    </message>
    <message>
        <source>%1 statements stall writers</source>
        <translation>%1 Anweisungen blockieren Schreibzugriffe</translation>
    </message>
    <message>
        <source>%1 statement has an unknown effect</source>
        <translation>%1 Anweisung hat eine unbekannte Wirkung</translation>
    </message>
    <message>
        <source>%1 statements have an unknown effect</source>
        <translation>%1 Anweisungen haben eine unbekannte Wirkung</translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation>%1 Warnung</translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation>%1 Warnungen</translation>
    </message>
    <message>
        <source>There is nothing to review.</source>
        <translation>Es gibt nichts zu sichten.</translation>
    </message>
    <message>
        <source>Cannot run: %1.</source>
        <translation>Nicht ausführbar: %1.</translation>
    </message>
    <message>
        <source>Needs care: %1.</source>
        <translation>Vorsicht nötig: %1.</translation>
    </message>
    <message>
        <source>No risk was found, with no database to check against</source>
        <translation>Kein Risiko gefunden, allerdings ohne Datenbank zum Abgleich</translation>
    </message>
    <message>
        <source>No risk was found</source>
        <translation>Kein Risiko gefunden</translation>
    </message>
    <message>
        <source>No risk was found, with existing rows unchecked</source>
        <translation>Kein Risiko gefunden, vorhandene Zeilen aber nicht geprüft</translation>
    </message>
    <message>
        <source>%1; see %2.</source>
        <translation>%1; siehe %2.</translation>
    </message>
    <message>
        <source>With no database, whatever the files name and do not make is assumed to exist.</source>
        <translation>Ohne Datenbank wird angenommen, dass alles existiert, was die Dateien nennen und nicht anlegen.</translation>
    </message>
    <message>
        <source>This database needs a step that the file lacks, which &apos;mortise migrate&apos; adds: %1.</source>
        <translation>Diese Datenbank braucht einen Schritt, der in der Datei fehlt und den &apos;mortise migrate&apos; ergänzt: %1.</translation>
    </message>
    <message>
        <source>Other database files are not looked at.</source>
        <translation>Andere Datenbankdateien werden nicht betrachtet.</translation>
    </message>
    <message>
        <source>What a rollback to a savepoint undoes is not followed.</source>
        <translation>Was ein Rollback zu einem Savepoint rückgängig macht, wird nicht verfolgt.</translation>
    </message>
    <message>
        <source>The effect of PRAGMA %1 is not followed.</source>
        <translation>Die Wirkung von PRAGMA %1 wird nicht verfolgt.</translation>
    </message>
    <message>
        <source>It follows a statement whose effect is not known.</source>
        <translation>Die Anweisung folgt auf eine, deren Wirkung nicht bekannt ist.</translation>
    </message>
    <message>
        <source>It needs what only an application can add to SQLite (%1), so Mortise cannot run it.</source>
        <translation>Die Anweisung braucht, was nur eine Anwendung zu SQLite hinzufügen kann (%1), daher kann Mortise sie nicht ausführen.</translation>
    </message>
    <message>
        <source>It could not be tried on what is known of the schema: %1.</source>
        <translation>Die Anweisung ließ sich am bekannten Teil des Schemas nicht ausprobieren: %1.</translation>
    </message>
    <message>
        <source>SQLite refuses this statement: %1. Correct it, or the database.</source>
        <translation>SQLite lehnt diese Anweisung ab: %1. Korrigieren Sie sie oder die Datenbank.</translation>
    </message>
    <message>
        <source>It writes a copy of the whole database to another file.</source>
        <translation>Die Anweisung schreibt eine Kopie der ganzen Datenbank in eine andere Datei.</translation>
    </message>
    <message>
        <source>%1 is taken to exist, with rows and the columns that are named, and with no index, trigger or foreign key.</source>
        <translation>Es wird angenommen, dass %1 existiert, mit Zeilen und den genannten Spalten, und ohne Index, Trigger oder Fremdschlüssel.</translation>
    </message>
    <message>
        <source>The index %1 goes with the old table %2, and the file does not make it again.</source>
        <translation>Der Index %1 verschwindet mit der alten Tabelle %2, und die Datei legt ihn nicht wieder an.</translation>
    </message>
    <message>
        <source>The trigger %1 goes with the old table %2, and the file does not make it again.</source>
        <translation>Der Trigger %1 verschwindet mit der alten Tabelle %2, und die Datei legt ihn nicht wieder an.</translation>
    </message>
    <message>
        <source>%1 still refers to %2, which is gone when the file ends.</source>
        <translation>%1 verweist noch auf %2, was am Ende der Datei nicht mehr existiert.</translation>
    </message>
    <message>
        <source>SQLite cannot add %1.%2 to a table that has rows: &quot;%3&quot;. Add it as optional or with a constant default, or rebuild the table.</source>
        <translation>SQLite kann %1.%2 nicht zu einer Tabelle mit Zeilen hinzufügen: &quot;%3&quot;. Fügen Sie die Spalte optional oder mit konstantem Standardwert hinzu oder bauen Sie die Tabelle neu auf.</translation>
    </message>
    <message>
        <source>cannot make %1 unique in %2: some rows share a value. Change or delete the duplicates first.</source>
        <translation>%1 kann in %2 nicht eindeutig werden: Einige Zeilen haben denselben Wert. Ändern oder löschen Sie zuerst die Duplikate.</translation>
    </message>
    <message>
        <source>some rows of %1 break the check %2. Change those rows first, or the check.</source>
        <translation>einige Zeilen von %1 verletzen den Check %2. Ändern Sie zuerst diese Zeilen oder den Check.</translation>
    </message>
    <message>
        <source>%1.%2 is required, and some rows would have no value. Give them one first, or give the column a default.</source>
        <translation>%1.%2 ist eine Pflichtspalte, und einige Zeilen hätten keinen Wert. Geben Sie ihnen zuerst einen oder geben Sie der Spalte einen Standardwert.</translation>
    </message>
    <message>
        <source>some values do not fit %1.%2, which takes only %3. Change or convert them first.</source>
        <translation>einige Werte passen nicht in die Spalte %1.%2, die nur %3 annimmt. Ändern Sie sie zuerst oder wandeln Sie sie um.</translation>
    </message>
    <message>
        <source>It fires a trigger that may delete rows of %1.</source>
        <translation>Die Anweisung löst einen Trigger aus, der Zeilen von %1 löschen kann.</translation>
    </message>
    <message>
        <source>REPLACE deletes each row of %1 that has a key in common with a new one.</source>
        <translation>REPLACE löscht jede Zeile von %1, die einen Schlüssel mit einer neuen gemeinsam hat.</translation>
    </message>
    <message>
        <source>Foreign keys are on, so the drop reaches %1. To keep that, run PRAGMA foreign_keys = OFF before the transaction begins.</source>
        <translation>Fremdschlüssel sind eingeschaltet, daher wirkt sich das Löschen auf %1 aus. Um diese Daten zu behalten, führen Sie vor Beginn der Transaktion PRAGMA foreign_keys = OFF aus.</translation>
    </message>
    <message>
        <source>The copy puts %1.%2 into the column %3. Check the order of the columns.</source>
        <translation>Das Kopieren schreibt %1.%2 in die Spalte %3. Prüfen Sie die Reihenfolge der Spalten.</translation>
    </message>
    <message>
        <source>The copy turns text of %1.%2 that looks like a number into one, such as &apos;007&apos; into 7.</source>
        <translation>Das Kopieren macht aus Text in %1.%2, der wie eine Zahl aussieht, eine Zahl, etwa 7 aus &apos;007&apos;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no column, so SQLite takes it for the text &apos;%1&apos;.</source>
        <translation>&quot;%1&quot; benennt keine Spalte, daher hält SQLite es für den Text &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>The rows of %1 are copied first. Without a database, it cannot be told whether the copy leaves a column out.</source>
        <translation>Die Zeilen von %1 werden zuerst kopiert. Ohne Datenbank lässt sich nicht sagen, ob dabei eine Spalte ausgelassen wird.</translation>
    </message>
    <message>
        <source>The rows of %1 cannot be checked beforehand, since they depend on what earlier statements write.</source>
        <translation>Die Zeilen von %1 lassen sich nicht vorab prüfen, da sie davon abhängen, was frühere Anweisungen schreiben.</translation>
    </message>
    <message>
        <source>Possibly: %1</source>
        <translation>Möglicherweise: %1</translation>
    </message>
    <message>
        <source>It fails with &quot;pending trigger events&quot; if an earlier statement has changed rows of %1, whose foreign key is deferred. Put SET CONSTRAINTS ALL IMMEDIATE before it.</source>
        <translation>Sie scheitert mit &quot;pending trigger events&quot;, wenn eine frühere Anweisung Zeilen von %1 geändert hat, deren Fremdschlüssel verzögert geprüft wird. Setzen Sie SET CONSTRAINTS ALL IMMEDIATE davor.</translation>
    </message>
    <message>
        <source>It sleeps, while its transaction keeps its locks.</source>
        <translation>Sie wartet, während ihre Transaktion ihre Sperren behält.</translation>
    </message>
    <message>
        <source>USING does not read %1, so its present values are lost.</source>
        <translation>USING liest %1 nicht, daher gehen die bisherigen Werte verloren.</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because another session has locked the table. The database checks them when the step runs.</source>
        <translation>Die Zeilen konnten nicht vorab für %1 geprüft werden, weil eine andere Sitzung die Tabelle gesperrt hat. Die Datenbank prüft sie, wenn der Schritt läuft.</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because that relies on what an earlier statement does, or on how a type compares. The database checks them when the step runs.</source>
        <translation>Die Zeilen konnten nicht vorab für %1 geprüft werden, weil das von einer früheren Anweisung oder vom Vergleichsverhalten eines Typs abhängt. Die Datenbank prüft sie, wenn der Schritt läuft.</translation>
    </message>
    <message>
        <source>cannot add the required column %1, because the table has rows. Give it a DEFAULT, or add it as optional and fill it first.</source>
        <translation>die Pflichtspalte %1 kann nicht hinzugefügt werden, weil die Tabelle Zeilen hat. Geben Sie ihr einen DEFAULT, oder fügen Sie sie als optional hinzu und füllen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: some values do not fit. Change those rows first.</source>
        <translation>%1 kann nicht in %2 geändert werden: Einige Werte passen nicht. Ändern Sie zuerst diese Zeilen.</translation>
    </message>
    <message>
        <source>%1 is taken not to exist yet.</source>
        <translation>Es wird angenommen, dass %1 noch nicht existiert.</translation>
    </message>
    <message>
        <source>the value %1 of %2 cannot be used in the transaction that adds it. Put the line -- mortise:new-transaction before this statement, or move it to the next migration.</source>
        <translation>der Wert %1 von %2 kann nicht in der Transaktion verwendet werden, die ihn hinzufügt. Setzen Sie die Zeile -- mortise:new-transaction vor diese Anweisung, oder verschieben Sie sie in die nächste Migration.</translation>
    </message>
    <message>
        <source>%1 is published, and is left with no replica identity. Every update and delete of it fails until it has one again.</source>
        <translation>%1 wird publiziert und hat danach keine Replikidentität. Jedes UPDATE und DELETE darauf schlägt fehl, bis sie wieder eine hat.</translation>
    </message>
    <message>
        <source>the backfill reads the column %1.%2, which does not exist at that point. If two branches were merged, remove this migration and write it again with &apos;mortise new&apos;.</source>
        <translation>der Backfill liest die Spalte %1.%2, die an dieser Stelle nicht existiert. Wurden zwei Branches zusammengeführt, entfernen Sie diese Migration und schreiben Sie sie mit &apos;mortise new&apos; neu.</translation>
    </message>
    <message>
        <source>%1 is published and has no replica identity, so its rows cannot be updated or deleted. Give it a primary key, or REPLICA IDENTITY FULL.</source>
        <translation>%1 wird publiziert und hat keine Replikidentität, daher lassen sich ihre Zeilen weder ändern noch löschen. Geben Sie ihr einen Primärschlüssel oder REPLICA IDENTITY FULL.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The table %1 is not as it was when this SQL was written: it has another column, index or trigger, or the SQL may have run already. Plan again.</source>
        <translation>Die Tabelle %1 ist nicht mehr so wie beim Schreiben dieses SQL: Sie hat eine andere Spalte, einen anderen Index oder Trigger, oder das SQL ist schon gelaufen. Planen Sie erneut.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::AddressEditor</name>
    <message>
        <source>Keep the password in the system keychain</source>
        <translation>Passwort im Schlüsselbund des Systems speichern</translation>
    </message>
    <message>
        <source>TLS and service</source>
        <translation>TLS und Service</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Paste a URL, or fill in the fields</source>
        <translation>URL einfügen oder Felder ausfüllen</translation>
    </message>
    <message>
        <source>From .pgpass or the keychain, or asked for</source>
        <translation>Aus .pgpass, dem Schlüsselbund oder auf Nachfrage</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Connected to %1 on %2.</source>
        <translation>Mit %1 auf %2 verbunden.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillBanner</name>
    <message>
        <source>Abort…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>The backfill of %1 has filled every row, and is not finished yet.</source>
        <translation>Der Backfill von %1 hat alle Zeilen gefüllt, ist aber noch nicht abgeschlossen.</translation>
    </message>
    <message>
        <source>The backfill of %1 is not finished. Rows done so far: %2.</source>
        <translation>Der Backfill von %1 ist nicht abgeschlossen. Bisher gefüllte Zeilen: %2.</translation>
    </message>
    <message>
        <source>Finish…</source>
        <translation>Abschließen…</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Fortsetzen…</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillPage</name>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillWizard</name>
    <message>
        <source>Fill %1</source>
        <translation>%1 füllen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>SQL &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Write into the file</source>
        <translation>In &amp;Datei schreiben</translation>
    </message>
    <message>
        <source>&amp;Run…</source>
        <translation>&amp;Ausführen…</translation>
    </message>
    <message>
        <source>The choice cannot be written into the file</source>
        <translation>Die Auswahl kann nicht in die Datei geschrieben werden</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BranchDialog</name>
    <message>
        <source>Review</source>
        <translation>Sichten</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Branch</translation>
    </message>
    <message>
        <source>Since it left</source>
        <translation>Abgezweigt von</translation>
    </message>
    <message>
        <source>Migrations in</source>
        <translation>Migrationen in</translation>
    </message>
    <message>
        <source>The migrations that the branch has added are read from git. Nothing is checked out.</source>
        <translation>Die Migrationen, die der Branch hinzugefügt hat, werden aus git gelesen. Nichts wird ausgecheckt.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Review a git branch</source>
        <translation>Git-Branch sichten</translation>
    </message>
    <message>
        <source>The folder of the migrations</source>
        <translation>Der Ordner der Migrationen</translation>
    </message>
    <message>
        <source>The working tree</source>
        <translation>Arbeitsverzeichnis</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ChangesPage</name>
    <message>
        <source>The diff is not up to date. Try again once it is.</source>
        <translation>Der Diff ist nicht aktuell. Versuchen Sie es erneut, sobald er es ist.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::CommandPalette</name>
    <message>
        <source>Type a command</source>
        <translation>Befehl eingeben</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The left side</source>
        <translation>Die linke Seite</translation>
    </message>
    <message>
        <source>The right side</source>
        <translation>Die rechte Seite</translation>
    </message>
    <message>
        <source>Swap the sides</source>
        <translation>Seiten tauschen</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>Has one environment drifted from another?</source>
        <translation>Weicht eine Umgebung von einer anderen ab?</translation>
    </message>
    <message>
        <source>Choose two databases, or one and the schema file, to see them side by side,
with the SQL that leads from the left to the right. Both are only read.</source>
        <translation>Wählen Sie zwei Datenbanken oder eine und die Schemadatei, um sie nebeneinander zu sehen,
mit dem SQL, das von links nach rechts führt. Beide werden nur gelesen.</translation>
    </message>
    <message>
        <source>The keychain did not take the password: %1</source>
        <translation>Der Schlüsselbund hat das Passwort nicht angenommen: %1</translation>
    </message>
    <message>
        <source>The two cannot be compared</source>
        <translation>Die beiden lassen sich nicht vergleichen</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>A password is needed</source>
        <translation>Ein Passwort ist nötig</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ComparisonView</name>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>SQL &amp;exportieren…</translation>
    </message>
    <message>
        <source>Nothing differs</source>
        <translation>Keine Unterschiede</translation>
    </message>
    <message>
        <source>No steps can be written</source>
        <translation>Es lassen sich keine Schritte schreiben</translation>
    </message>
    <message>
        <source>The findings say why.</source>
        <translation>Die Befunde nennen den Grund.</translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation>Ansichten des Vergleichs</translation>
    </message>
    <message>
        <source>Steps from left to right</source>
        <translation>Schritte von links nach rechts</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>%1 change leads from %2 to %3.</source>
        <translation>%1 Änderung führt von %2 zu %3.</translation>
    </message>
    <message>
        <source>%1 changes lead from %2 to %3.</source>
        <translation>%1 Änderungen führen von %2 zu %3.</translation>
    </message>
    <message>
        <source>The SQL destroys data.</source>
        <translation>Das SQL vernichtet Daten.</translation>
    </message>
    <message>
        <source>%1 undeclared object is kept.</source>
        <translation>%1 nicht deklariertes Objekt bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 undeclared objects are kept.</source>
        <translation>%1 nicht deklarierte Objekte bleiben erhalten.</translation>
    </message>
    <message>
        <source>%1 object could not be compared.</source>
        <translation>%1 Objekt konnte nicht verglichen werden.</translation>
    </message>
    <message>
        <source>%1 objects could not be compared.</source>
        <translation>%1 Objekte konnten nicht verglichen werden.</translation>
    </message>
    <message>
        <source>No change was found, but see the steps and findings below.</source>
        <translation>Es wurde keine Änderung gefunden, beachten Sie aber die Schritte und Befunde unten.</translation>
    </message>
    <message>
        <source>%1 and %2 have the same schema.</source>
        <translation>%1 und %2 haben dasselbe Schema.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::CompletionPopup</name>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ConnectionDialog</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Environments</source>
        <translation>Umgebungen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>These are saved in mortise.json, with no password.</source>
        <translation>Sie werden ohne Passwort in mortise.json gespeichert.</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Schreibgeschützt</translation>
    </message>
    <message>
        <source>Plan and check, but never change this database</source>
        <translation>Planen und prüfen, diese Datenbank aber nie ändern</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Produktion</translation>
    </message>
    <message>
        <source>Show a banner, and ask for the database&apos;s name before each change</source>
        <translation>Banner anzeigen und vor jeder Änderung den Datenbanknamen abfragen</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Connect to this one when the project opens</source>
        <translation>Beim Öffnen des Projekts hiermit verbinden</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Give this environment a name of its own.</source>
        <translation>Geben Sie dieser Umgebung einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation>Fügen Sie eine Adresse ein oder füllen Sie die Felder aus.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Connector</name>
    <message>
        <source>&amp;Environment</source>
        <translation>&amp;Umgebung</translation>
    </message>
    <message>
        <source>&amp;Connections…</source>
        <translation>&amp;Verbindungen…</translation>
    </message>
    <message>
        <source>The keychain did not take the password, so it will be asked for next time: %1</source>
        <translation>Der Schlüsselbund hat das Passwort nicht angenommen, daher wird es nächstes Mal abgefragt: %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Unnamed connection</source>
        <translation>Unbenannte Verbindung</translation>
    </message>
    <message>
        <source>%1 (production)</source>
        <translation>%1 (Produktion)</translation>
    </message>
    <message>
        <source>Reconnec&amp;t</source>
        <translation>Neu ver&amp;binden</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>Mit einer Datenbank verbinden</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiagramPage</name>
    <message>
        <source>Add &amp;Table…</source>
        <translation>&amp;Tabelle hinzufügen…</translation>
    </message>
    <message>
        <source>Add &amp;Field…</source>
        <translation>&amp;Feld hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Re&amp;move from Schema</source>
        <translation>Aus Sche&amp;ma entfernen</translation>
    </message>
    <message>
        <source>Show in &amp;Editor</source>
        <translation>Im &amp;Editor anzeigen</translation>
    </message>
    <message>
        <source>F&amp;ind Table or Column…</source>
        <translation>Tabelle oder Spalte su&amp;chen…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Only &amp;Neighbours</source>
        <translation>Nur &amp;Nachbarn</translation>
    </message>
    <message>
        <source>&amp;Arrange…</source>
        <translation>&amp;Anordnen…</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>Originalgröße</translation>
    </message>
    <message>
        <source>Fit to Window</source>
        <translation>An Fenster anpassen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Export Diagram as &amp;SVG…</source>
        <translation>Diagramm als &amp;SVG exportieren…</translation>
    </message>
    <message>
        <source>SVG pictures (*.svg)</source>
        <translation>SVG-Bilder (*.svg)</translation>
    </message>
    <message>
        <source>Export Diagram as &amp;PNG…</source>
        <translation>Diagramm als &amp;PNG exportieren…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>Export Diagram as P&amp;DF…</source>
        <translation>Diagramm als P&amp;DF exportieren…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Drag a field onto a table to make a foreign key</source>
        <translation>Für einen Fremdschlüssel ein Feld auf eine Tabelle ziehen</translation>
    </message>
    <message>
        <source>Nothing to draw yet</source>
        <translation>Noch nichts zu zeichnen</translation>
    </message>
    <message>
        <source>Mend the schema&apos;s errors, or add its first table.</source>
        <translation>Beheben Sie die Fehler im Schema oder fügen Sie die erste Tabelle hinzu.</translation>
    </message>
    <message>
        <source>No schema is open</source>
        <translation>Kein Schema geöffnet</translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation>Diagramm wird angeordnet…</translation>
    </message>
    <message>
        <source>The schema has errors. This is how it last looked without any.</source>
        <translation>Das Schema enthält Fehler. Dies ist der letzte fehlerfreie Stand.</translation>
    </message>
    <message>
        <source>The schema has errors.</source>
        <translation>Das Schema enthält Fehler.</translation>
    </message>
    <message>
        <source>%1 relation</source>
        <translation>%1 Beziehung</translation>
    </message>
    <message>
        <source>%1 relations</source>
        <translation>%1 Beziehungen</translation>
    </message>
    <message>
        <source>Find a table or a column</source>
        <translation>Tabelle oder Spalte suchen</translation>
    </message>
    <message>
        <source>Arrange the diagram anew?</source>
        <translation>Diagramm neu anordnen?</translation>
    </message>
    <message>
        <source>The positions that you gave the tables are replaced. Undo does not bring them back.</source>
        <translation>Ihre Positionen der Tabellen werden ersetzt. „Rückgängig“ stellt sie nicht wieder her.</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>The diagram was written to %1.</source>
        <translation>Das Diagramm wurde in %1 gespeichert.</translation>
    </message>
    <message>
        <source>The diagram was not exported</source>
        <translation>Das Diagramm wurde nicht exportiert</translation>
    </message>
    <message>
        <source>Show &amp;Views</source>
        <translation>&amp;Views anzeigen</translation>
    </message>
    <message>
        <source>The schema has no tables.</source>
        <translation>Das Schema hat keine Tabellen.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffModel</name>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1: %2 %3</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffPane</name>
    <message>
        <source>Connect…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>&amp;Leave This Change Out</source>
        <translation>Diese Änderung aus&amp;lassen</translation>
    </message>
    <message>
        <source>Show &amp;First Rows</source>
        <translation>&amp;Erste Zeilen anzeigen</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Datenbank</translation>
    </message>
    <message>
        <source>Database · %1</source>
        <translation>Datenbank · %1</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>Datenbank wird gelesen…</translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation>Keine Datenbank verbunden</translation>
    </message>
    <message>
        <source>Connect to one to see how it differs from the file. Nothing changes until you apply.</source>
        <translation>Verbinden Sie eine, um die Unterschiede zur Datei zu sehen. Bis zum Anwenden ändert sich nichts.</translation>
    </message>
    <message>
        <source>The file cannot be compared with this database</source>
        <translation>Die Datei lässt sich nicht mit dieser Datenbank vergleichen</translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation>Die Datei enthält Fehler</translation>
    </message>
    <message>
        <source>The diff appears once they are mended. The editor lists them.</source>
        <translation>Der Diff erscheint, sobald sie behoben sind. Der Editor listet sie auf.</translation>
    </message>
    <message>
        <source>The file has errors. This is the diff of its last valid text.</source>
        <translation>Die Datei enthält Fehler. Dies ist der Diff ihres letzten gültigen Stands.</translation>
    </message>
    <message>
        <source>In sync: the database matches the file.</source>
        <translation>Synchron: Die Datenbank entspricht der Datei.</translation>
    </message>
    <message>
        <source>In sync. %1 undeclared object is kept.</source>
        <translation>Synchron. %1 nicht deklariertes Objekt bleibt erhalten.</translation>
    </message>
    <message>
        <source>In sync. %1 undeclared objects are kept.</source>
        <translation>Synchron. %1 nicht deklarierte Objekte bleiben erhalten.</translation>
    </message>
    <message>
        <source>The rename cannot be written</source>
        <translation>Die Umbenennung kann nicht geschrieben werden</translation>
    </message>
    <message>
        <source>%1 object could not be compared, and may differ from the file.</source>
        <translation>%1 Objekt konnte nicht verglichen werden und weicht womöglich von der Datei ab.</translation>
    </message>
    <message>
        <source>%1 objects could not be compared, and may differ from the file.</source>
        <translation>%1 Objekte konnten nicht verglichen werden und weichen womöglich von der Datei ab.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffView</name>
    <message>
        <source>Differences between the database and the file</source>
        <translation>Unterschiede zwischen Datenbank und Datei</translation>
    </message>
</context>
<context>
    <name>mortise::ui::EditorPane</name>
    <message>
        <source>Ln %1, Col %2</source>
        <translation>Z. %1, Sp. %2</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>A&amp;lles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation>Suchen und &amp;ersetzen…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Weitersuche&amp;n</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rückwärts s&amp;uchen</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>S&amp;chnellkorrektur…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Gehe zu &amp;Zeile…</translation>
    </message>
    <message>
        <source>Go to Declaration</source>
        <translation>Gehe zur Deklaration</translation>
    </message>
    <message>
        <source>Explain at Cursor</source>
        <translation>An der Cursorposition erklären</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Nächstes Problem</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>P&amp;robleme</translation>
    </message>
    <message>
        <source>Larger Text</source>
        <translation>Schrift vergrößern</translation>
    </message>
    <message>
        <source>Smaller Text</source>
        <translation>Schrift verkleinern</translation>
    </message>
    <message>
        <source>Normal Text Size</source>
        <translation>Normale Schriftgröße</translation>
    </message>
    <message>
        <source>No quick fix for this line</source>
        <translation>Keine Schnellkorrektur für diese Zeile</translation>
    </message>
    <message>
        <source>&amp;Go to Model, Field or Object…</source>
        <translation>&amp;Gehe zu Modell, Feld oder Objekt…</translation>
    </message>
    <message>
        <source>Close Included File</source>
        <translation>Eingebundene Datei schließen</translation>
    </message>
    <message>
        <source>Open Included File</source>
        <translation>Eingebundene Datei öffnen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileDocument</name>
    <message>
        <source>There is no schema file to save.</source>
        <translation>Es gibt keine Schemadatei zum Speichern.</translation>
    </message>
    <message>
        <source>Open a project first.</source>
        <translation>Öffnen Sie zuerst ein Projekt.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Choose in the editor whether to reload it or to keep your text, then save again.</source>
        <translation>Wählen Sie im Editor, ob Sie die Datei neu laden oder Ihren Text behalten, und speichern Sie dann erneut.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileNotices</name>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>%1 has changed on disk, and differs from the text here.</source>
        <translation>%1 wurde auf dem Datenträger geändert und weicht vom Text hier ab.</translation>
    </message>
    <message>
        <source>%1 is no longer on disk. The text here is the only copy.</source>
        <translation>%1 ist nicht mehr auf dem Datenträger. Der Text hier ist die einzige Kopie.</translation>
    </message>
    <message>
        <source>Unsaved edits to %1 were recovered after a crash.</source>
        <translation>Ungespeicherte Änderungen an %1 wurden nach einem Absturz gerettet.</translation>
    </message>
    <message>
        <source>The file cannot be used</source>
        <translation>Die Datei ist nicht verwendbar</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileTabs</name>
    <message>
        <source>Open files</source>
        <translation>Geöffnete Dateien</translation>
    </message>
    <message>
        <source>Close File</source>
        <translation>Datei schließen</translation>
    </message>
    <message>
        <source>The file cannot be opened</source>
        <translation>Die Datei kann nicht geöffnet werden</translation>
    </message>
    <message>
        <source>Save your edits?</source>
        <translation>Änderungen speichern?</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 enthält ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>Die Datei wurde nicht gespeichert</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FillMonitor</name>
    <message>
        <source>Rows done</source>
        <translation>Gefüllte Zeilen</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Restzeit</translation>
    </message>
    <message>
        <source>Rows a second</source>
        <translation>Zeilen pro Sekunde</translation>
    </message>
    <message>
        <source>%1 of ≈ %2</source>
        <translation>%1 von ≈ %2</translation>
    </message>
    <message>
        <source>Time taken</source>
        <translation>Dauer</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>Whole Words</source>
        <translation>Ganze Wörter</translation>
    </message>
    <message>
        <source>Regular Expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Previous Match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next Match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation>%1 ersetzt</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingList</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingListModel</name>
    <message>
        <source>Assumed</source>
        <translation>Annahme</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingsPane</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>This does not block the plan</source>
        <translation>Dies blockiert den Plan nicht</translation>
    </message>
    <message>
        <source>Read it before you apply.</source>
        <translation>Lesen Sie es vor dem Anwenden.</translation>
    </message>
    <message>
        <source>Existing rows need a value</source>
        <translation>Vorhandene Zeilen brauchen einen Wert</translation>
    </message>
    <message>
        <source>Make the column optional, give it a default, or fill it while the table is in use.</source>
        <translation>Machen Sie die Spalte optional, geben Sie ihr einen Standardwert oder füllen Sie sie im laufenden Betrieb.</translation>
    </message>
    <message>
        <source>This blocks the plan</source>
        <translation>Dies blockiert den Plan</translation>
    </message>
    <message>
        <source>Nothing in the database has changed.</source>
        <translation>In der Datenbank wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HeaderBar</name>
    <message>
        <source>Chooses the database</source>
        <translation>Wählt die Datenbank</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>nur lesen</translation>
    </message>
    <message>
        <source>Choose a database</source>
        <translation>Datenbank wählen</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>Produktion</translation>
    </message>
    <message>
        <source>Production · %1</source>
        <translation>Produktion · %1</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryController</name>
    <message>
        <source>There is nothing to run.</source>
        <translation>Es gibt nichts auszuführen.</translation>
    </message>
    <message>
        <source>Checking the migration files…</source>
        <translation>Migrationsdateien werden geprüft…</translation>
    </message>
    <message>
        <source>These will be recorded, without running, as applied to this database:</source>
        <translation>Diese werden ohne Ausführung als auf diese Datenbank angewendet eingetragen:</translation>
    </message>
    <message>
        <source>These files will run on this database:</source>
        <translation>Diese Dateien werden auf dieser Datenbank ausgeführt:</translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation>Sie ist als Produktion markiert.</translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation>Daten werden vernichtet. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Migrate</source>
        <translation>Migrieren</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Eintragen</translation>
    </message>
    <message>
        <source>Run the pending migrations?</source>
        <translation>Ausstehende Migrationen ausführen?</translation>
    </message>
    <message>
        <source>Roll back?</source>
        <translation>Zurückrollen?</translation>
    </message>
    <message>
        <source>Record as applied?</source>
        <translation>Als angewendet eintragen?</translation>
    </message>
    <message>
        <source>Recorded %1.</source>
        <translation>%1 eingetragen.</translation>
    </message>
    <message>
        <source>Applied %1 migration.</source>
        <translation>%1 Migration angewendet.</translation>
    </message>
    <message>
        <source>Applied %1 migrations.</source>
        <translation>%1 Migrationen angewendet.</translation>
    </message>
    <message>
        <source>Rolled back %1 migration.</source>
        <translation>%1 Migration zurückgerollt.</translation>
    </message>
    <message>
        <source>Rolled back %1 migrations.</source>
        <translation>%1 Migrationen zurückgerollt.</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Wird gestartet…</translation>
    </message>
    <message>
        <source>The schema file has errors, so no migration was written.</source>
        <translation>Die Schemadatei enthält Fehler, daher wurde keine Migration geschrieben.</translation>
    </message>
    <message>
        <source>Writing the migration…</source>
        <translation>Migration wird geschrieben…</translation>
    </message>
    <message>
        <source>No migration was written. A migration takes every table to have rows.</source>
        <translation>Es wurde keine Migration geschrieben. Eine Migration geht davon aus, dass jede Tabelle Zeilen hat.</translation>
    </message>
    <message>
        <source>Wrote %1 and %2.</source>
        <translation>%1 und %2 geschrieben.</translation>
    </message>
    <message>
        <source>Squash all migrations into one?</source>
        <translation>Alle Migrationen zu einer zusammenfassen?</translation>
    </message>
    <message>
        <source>Their files are replaced. A database that has applied all of them accepts the squash; one that has applied only some must be migrated first.</source>
        <translation>Ihre Dateien werden ersetzt. Eine Datenbank, die alle angewendet hat, akzeptiert den Squash; eine, die nur einen Teil angewendet hat, muss zuerst migriert werden.</translation>
    </message>
    <message>
        <source>Squash</source>
        <translation>Zusammenfassen</translation>
    </message>
    <message>
        <source>Squashing…</source>
        <translation>Squash läuft…</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Replaying the history on a scratch database…</source>
        <translation>Replay der Historie auf einer temporären Datenbank…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>The check found no problem.</source>
        <translation>Die Prüfung hat kein Problem gefunden.</translation>
    </message>
    <message>
        <source>Accept the schema as it is?</source>
        <translation>Schema so akzeptieren, wie es ist?</translation>
    </message>
    <message>
        <source>The history will expect this database&apos;s present schema, and stop reporting its drift.</source>
        <translation>Die Historie erwartet dann das jetzige Schema dieser Datenbank und meldet dessen Drift nicht mehr.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>The history now expects the schema as it is.</source>
        <translation>Die Historie erwartet nun das jetzige Schema.</translation>
    </message>
    <message>
        <source>Forget the unfinished migration?</source>
        <translation>Unvollständige Migration vergessen?</translation>
    </message>
    <message>
        <source>Only its record is removed. Do this after you have undone its steps yourself.</source>
        <translation>Nur ihr Eintrag wird entfernt. Tun Sie dies, nachdem Sie ihre Schritte selbst rückgängig gemacht haben.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>%1 is pending again.</source>
        <translation>%1 steht wieder aus.</translation>
    </message>
    <message>
        <source>Wrote mortise.lock.</source>
        <translation>mortise.lock geschrieben.</translation>
    </message>
    <message>
        <source>mortise.lock matches the migration files.</source>
        <translation>mortise.lock entspricht den Migrationsdateien.</translation>
    </message>
    <message>
        <source>%1, step %2 of %3: %4</source>
        <translation>%1, Schritt %2 von %3: %4</translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation>%1 Zeile</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 Zeilen</translation>
    </message>
    <message>
        <source>Roll Back</source>
        <translation>Zurückrollen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryPage</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Check the files, the lock file and the database&apos;s drift</source>
        <translation>Dateien, Lock-Datei und Drift der Datenbank prüfen</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Squash…</source>
        <translation>Squash…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Reading the history…</source>
        <translation>Historie wird gelesen…</translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation>Keine Datenbank verbunden</translation>
    </message>
    <message>
        <source>Connect to one to see which migrations it has applied.</source>
        <translation>Verbinden Sie eine, um ihre angewendeten Migrationen zu sehen.</translation>
    </message>
    <message>
        <source>The history cannot be read</source>
        <translation>Die Historie kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>No migrations yet</source>
        <translation>Noch keine Migrationen</translation>
    </message>
    <message>
        <source>Migrate…</source>
        <translation>Migrieren…</translation>
    </message>
    <message>
        <source>Roll Back…</source>
        <translation>Zurückrollen…</translation>
    </message>
    <message>
        <source>New Migration…</source>
        <translation>Neue Migration…</translation>
    </message>
    <message>
        <source>Check by Replaying</source>
        <translation>Per Replay prüfen</translation>
    </message>
    <message>
        <source>Roll Back to the Selected Migration…</source>
        <translation>Bis zur gewählten Migration zurückrollen…</translation>
    </message>
    <message>
        <source>Record as Applied…</source>
        <translation>Als angewendet eintragen…</translation>
    </message>
    <message>
        <source>Accept Drift…</source>
        <translation>Drift akzeptieren…</translation>
    </message>
    <message>
        <source>Forget the Unfinished Migration…</source>
        <translation>Unvollständige Migration vergessen…</translation>
    </message>
    <message>
        <source>Repair the Lock File</source>
        <translation>Lock-Datei reparieren</translation>
    </message>
    <message>
        <source>A migration is a change that is reviewed once, and then runs unchanged on every database.</source>
        <translation>Eine Migration ist eine Änderung, die einmal gesichtet wird und dann unverändert auf jeder Datenbank läuft.</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>Warten auf den Lauf</translation>
    </message>
    <message>
        <source>The history is read when it ends.</source>
        <translation>Die Historie wird gelesen, sobald er endet.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Locator</name>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
</context>
<context>
    <name>mortise::ui::MainWindow</name>
    <message>
        <source>Read the &amp;Database Again</source>
        <translation>&amp;Datenbank neu einlesen</translation>
    </message>
    <message>
        <source>&amp;Changes</source>
        <translation>Ä&amp;nderungen</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lauf</translation>
    </message>
    <message>
        <source>The database has changed</source>
        <translation>Die Datenbank hat sich geändert</translation>
    </message>
    <message>
        <source>Its schema changed after this plan was made, so nothing was applied. The window now shows the new plan: review it, and apply again.</source>
        <translation>Ihr Schema hat sich nach dem Erstellen dieses Plans geändert, daher wurde nichts angewendet. Das Fenster zeigt nun den neuen Plan: Sichten Sie ihn und wenden Sie ihn erneut an.</translation>
    </message>
    <message>
        <source>Stop the run and quit?</source>
        <translation>Lauf stoppen und beenden?</translation>
    </message>
    <message>
        <source>The open transaction is rolled back. What is committed stays, and a backfill can be resumed later.</source>
        <translation>Die offene Transaktion wird zurückgerollt. Was committet ist, bleibt erhalten, und ein Backfill lässt sich später fortsetzen.</translation>
    </message>
    <message>
        <source>Stop and quit</source>
        <translation>Stoppen und beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>Da&amp;tenbank</translation>
    </message>
    <message>
        <source>Di&amp;agram</source>
        <translation>Dia&amp;gramm</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Mortise</source>
        <translation>Über &amp;Mortise</translation>
    </message>
    <message>
        <source>Mortise %1</source>
        <translation>Mortise %1</translation>
    </message>
    <message>
        <source>A schema designer and migration studio for PostgreSQL and SQLite.
It runs on Qt %1.</source>
        <translation>Schemadesigner und Migrationsstudio für PostgreSQL und SQLite.
Läuft mit Qt %1.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation>Ein kleiner Shop</translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation>Heikle Änderungen</translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation>Dasselbe auf PostgreSQL</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historie</translation>
    </message>
    <message>
        <source>Co&amp;mmand Palette…</source>
        <translation>Befehls&amp;palette…</translation>
    </message>
    <message>
        <source>Re&amp;view</source>
        <translation>Re&amp;view</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>V&amp;ergleich</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Review</translation>
    </message>
</context>
<context>
    <name>mortise::ui::MigrationDetails</name>
    <message>
        <source>Files of the migration</source>
        <translation>Dateien der Migration</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Up</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Down</translation>
    </message>
    <message>
        <source>SQL of the migration</source>
        <translation>SQL der Migration</translation>
    </message>
    <message>
        <source>checksum %1</source>
        <translation>Prüfsumme %1</translation>
    </message>
    <message>
        <source>renames %1</source>
        <translation>benennt um: %1</translation>
    </message>
    <message>
        <source>This file does not exist.</source>
        <translation>Diese Datei existiert nicht.</translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation>Ganze Datei</translation>
    </message>
    <message>
        <source>Open File</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Sichten</translation>
    </message>
    <message>
        <source>See what this file locks and destroys, and which rows are in its way</source>
        <translation>Sehen, was diese Datei sperrt und vernichtet und welche Zeilen ihr im Weg sind</translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewMigrationDialog</name>
    <message>
        <source>What the migration does</source>
        <translation>Was die Migration tut</translation>
    </message>
    <message>
        <source>What it does, such as “Add invoices”</source>
        <translation>Was sie tut, etwa „Rechnungen anlegen“</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>The pending changes</source>
        <translation>Die ausstehenden Änderungen</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>The whole schema</source>
        <translation>Das ganze Schema</translation>
    </message>
    <message>
        <source>My own SQL</source>
        <translation>Eigenes SQL</translation>
    </message>
    <message>
        <source>Two files with no statements, for data, views and functions.</source>
        <translation>Zwei Dateien ohne Anweisungen, für Daten, Views und Funktionen.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>New migration</source>
        <translation>Neue Migration</translation>
    </message>
    <message>
        <source>It gets the revision %1.</source>
        <translation>Sie erhält die Revision %1.</translation>
    </message>
    <message>
        <source>Builds a new database from nothing. For this one, choose “Record as Applied” afterwards.</source>
        <translation>Baut eine neue Datenbank von Grund auf. Wählen Sie für diese hier danach „Als angewendet eintragen“.</translation>
    </message>
    <message>
        <source>Write Files</source>
        <translation>Dateien schreiben</translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewProjectDialog</name>
    <message>
        <source>Create project</source>
        <translation>Projekt anlegen</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner wählen</translation>
    </message>
    <message>
        <source>Project folder</source>
        <translation>Projektordner</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Mortise reads the database, and writes a schema.ts that declares it. The database does not change.</source>
        <translation>Mortise liest die Datenbank und schreibt eine schema.ts, die sie deklariert. Die Datenbank bleibt unverändert.</translation>
    </message>
    <message>
        <source>New project from a database</source>
        <translation>Neues Projekt aus einer Datenbank</translation>
    </message>
    <message>
        <source>Choose a folder for the project.</source>
        <translation>Wählen Sie einen Ordner für das Projekt.</translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation>Fügen Sie eine Adresse ein oder füllen Sie die Felder aus.</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>Datenbank wird gelesen…</translation>
    </message>
    <message>
        <source>Declare everything: also views, functions, triggers, policies and grants</source>
        <translation>Alles deklarieren: auch Views, Funktionen, Trigger, Policies und Berechtigungen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::OffendingRows</name>
    <message>
        <source>Resolve…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>Copy query</source>
        <translation>Abfrage kopieren</translation>
    </message>
    <message>
        <source>Offending rows</source>
        <translation>Betroffene Zeilen</translation>
    </message>
    <message>
        <source>Show the query that lists every offending row</source>
        <translation>Abfrage anzeigen, die alle betroffenen Zeilen auflistet</translation>
    </message>
    <message>
        <source>%1 of %2 offending rows</source>
        <translation>%1 von %2 betroffenen Zeilen</translation>
    </message>
    <message>
        <source>%1 offending row</source>
        <translation>%1 betroffene Zeile</translation>
    </message>
    <message>
        <source>%1 offending rows</source>
        <translation>%1 betroffene Zeilen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::OutlineButton</name>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Go to a model, a field, an object or :line</source>
        <translation>Gehe zu Modell, Feld, Objekt oder :Zeile</translation>
    </message>
    <message>
        <source>Open an included file</source>
        <translation>Eine eingebundene Datei öffnen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PacePage</name>
    <message>
        <source>The pace</source>
        <translation>Das Tempo</translation>
    </message>
    <message>
        <source>Keep filling new rows afterwards, until I finish the backfill</source>
        <translation>Neue Zeilen danach weiter füllen, bis ich den Backfill abschließe</translation>
    </message>
    <message>
        <source>Keep the backfill from firing the table&apos;s triggers</source>
        <translation>Trigger der Tabelle beim Backfill nicht auslösen</translation>
    </message>
    <message>
        <source>%1 · roughly %2</source>
        <translation>%1 · etwa %2</translation>
    </message>
    <message>
        <source>Gentle</source>
        <translation>Schonend</translation>
    </message>
    <message>
        <source>%1 rows, then a pause of one second. For a busy server.</source>
        <translation>%1 Zeilen, dann eine Sekunde Pause. Für einen ausgelasteten Server.</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>%1 rows at a time, with short pauses that leave room for other work.</source>
        <translation>Je %1 Zeilen, mit kurzen Pausen, die Raum für andere Arbeit lassen.</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>%1 rows at a time, with no pause. Writers still carry on.</source>
        <translation>Je %1 Zeilen, ohne Pause. Schreibzugriffe laufen trotzdem weiter.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Kein Limit</translation>
    </message>
    <message>
        <source>Wait while a replica lags by more seconds than:</source>
        <translation>Warten ab einem Replikat-Rückstand (Sekunden) von mehr als:</translation>
    </message>
    <message>
        <source>Otherwise code that leaves the column out of an insert fails once the backfill ends.</source>
        <translation>Sonst schlägt nach dem Backfill Code fehl, der die Spalte beim Insert weglässt.</translation>
    </message>
    <message>
        <source>Otherwise these fire for each row: %1</source>
        <translation>Sonst werden diese für jede Zeile ausgelöst: %1</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PageRail</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PlanDiff</name>
    <message>
        <source>Search names and SQL</source>
        <translation>Namen und SQL durchsuchen</translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation>&amp;Nächste Änderung</translation>
    </message>
    <message>
        <source>Pre&amp;vious Change</source>
        <translation>V&amp;orherige Änderung</translation>
    </message>
    <message>
        <source>What the diff shows</source>
        <translation>Was der Diff zeigt</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Changes only</source>
        <translation>Nur Änderungen</translation>
    </message>
    <message>
        <source>Undeclared only</source>
        <translation>Nur nicht deklarierte</translation>
    </message>
    <message>
        <source>The diff cannot be shown</source>
        <translation>Der Diff kann nicht angezeigt werden</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Change the search or the filter.</source>
        <translation>Ändern Sie die Suche oder den Filter.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PlanPanel</name>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>SQL &amp;exportieren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The table&apos;s first rows</source>
        <translation>Die ersten Zeilen der Tabelle</translation>
    </message>
    <message>
        <source>Look for rows that would break the plan. Nothing changes.</source>
        <translation>Nach Zeilen suchen, an denen der Plan scheitern würde. Es wird nichts geändert.</translation>
    </message>
    <message>
        <source>Views of the plan</source>
        <translation>Ansichten des Plans</translation>
    </message>
    <message>
        <source>First rows of %1</source>
        <translation>Erste Zeilen von %1</translation>
    </message>
    <message>
        <source>Reading rows…</source>
        <translation>Zeilen werden gelesen…</translation>
    </message>
    <message>
        <source>The table is empty</source>
        <translation>Die Tabelle ist leer</translation>
    </message>
    <message>
        <source>The rows cannot be read</source>
        <translation>Die Zeilen können nicht gelesen werden</translation>
    </message>
    <message>
        <source>Steps and SQL</source>
        <translation>Schritte und SQL</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Take in %1 change that is left out</source>
        <translation>%1 ausgelassene Änderung aufnehmen</translation>
    </message>
    <message>
        <source>Take in %1 changes that are left out</source>
        <translation>%1 ausgelassene Änderungen aufnehmen</translation>
    </message>
    <message>
        <source>No row stands in the way</source>
        <translation>Keine Zeile steht im Weg</translation>
    </message>
    <message>
        <source>The check found nothing that would break this plan.</source>
        <translation>Die Prüfung hat nichts gefunden, woran dieser Plan scheitern würde.</translation>
    </message>
    <message>
        <source>The rows have not been checked</source>
        <translation>Die Zeilen wurden nicht geprüft</translation>
    </message>
    <message>
        <source>Check Rows finds those that would break the plan. Apply does so too, before anything changes.</source>
        <translation>„Zeilen prüfen“ findet die, an denen der Plan scheitern würde. „Anwenden“ tut das auch, bevor sich etwas ändert.</translation>
    </message>
    <message>
        <source>Looking for rows that would break the plan…</source>
        <translation>Suche nach Zeilen, an denen der Plan scheitern würde…</translation>
    </message>
    <message>
        <source>The check was cancelled. Nothing has changed.</source>
        <translation>Die Prüfung wurde abgebrochen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Chec&amp;k Rows</source>
        <translation>&amp;Zeilen prüfen</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>Warten auf den Lauf</translation>
    </message>
    <message>
        <source>The rows are read when it ends.</source>
        <translation>Die Zeilen werden gelesen, sobald er endet.</translation>
    </message>
    <message>
        <source>Nothing was exported, because the plan is blocked.</source>
        <translation>Nichts wurde exportiert, weil der Plan blockiert ist.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProblemsList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>%1 error</source>
        <translation>%1 Fehler</translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation>%1 Fehler</translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation>%1 Warnung</translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation>%1 Warnungen</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProjectOpener</name>
    <message>
        <source>&amp;New Project from Database…</source>
        <translation>&amp;Neues Projekt aus Datenbank…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Schema files and projects (*.ts mortise.json)</source>
        <translation>Schemadateien und Projekte (*.ts mortise.json)</translation>
    </message>
    <message>
        <source>throwaway</source>
        <translation>temporär</translation>
    </message>
    <message>
        <source>The example cannot be opened</source>
        <translation>Das Beispiel kann nicht geöffnet werden</translation>
    </message>
    <message>
        <source>A run is under way.</source>
        <translation>Ein Lauf ist im Gang.</translation>
    </message>
    <message>
        <source>Wait for it to end, or cancel it.</source>
        <translation>Warten Sie sein Ende ab oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>The project cannot be opened</source>
        <translation>Das Projekt kann nicht geöffnet werden</translation>
    </message>
    <message>
        <source>Save your edits?</source>
        <translation>Änderungen speichern?</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 enthält ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>Die Datei wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>%1 have edits that are not saved.</source>
        <translation>%1 enthalten ungespeicherte Änderungen.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RateChart</name>
    <message>
        <source>Chart of rows a second</source>
        <translation>Verlauf der Zeilen pro Sekunde</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RemedyPage</name>
    <message>
        <source>Existing rows need a value</source>
        <translation>Vorhandene Zeilen brauchen einen Wert</translation>
    </message>
    <message>
        <source>%1 is new and required, but it has no default, and the table has rows.</source>
        <translation>%1 ist eine neue Pflichtspalte ohne Standardwert, und die Tabelle hat Zeilen.</translation>
    </message>
    <message>
        <source>%1 becomes required, but some rows have no value in it.</source>
        <translation>%1 wird zur Pflichtspalte, aber einige Zeilen haben darin keinen Wert.</translation>
    </message>
    <message>
        <source>Size of the table: %1</source>
        <translation>Größe der Tabelle: %1</translation>
    </message>
    <message>
        <source>Backfill it</source>
        <translation>Per Backfill füllen</translation>
    </message>
    <message>
        <source>Each row gets a value of its own, in small batches while the table stays in use. Then the column becomes required. No default is left.</source>
        <translation>Jede Zeile erhält einen eigenen Wert, in kleinen Batches und im laufenden Betrieb. Danach wird die Spalte zur Pflichtspalte. Es bleibt kein Standardwert zurück.</translation>
    </message>
    <message>
        <source>Give it a default</source>
        <translation>Standardwert festlegen</translation>
    </message>
    <message>
        <source>Every existing row gets the same value, and so does each new row that brings none.</source>
        <translation>Jede vorhandene Zeile erhält denselben Wert, ebenso jede neue, die keinen mitbringt.</translation>
    </message>
    <message>
        <source>Make it optional</source>
        <translation>Optional machen</translation>
    </message>
    <message>
        <source>Rows may have no value. You can fill the column and require it later.</source>
        <translation>Zeilen dürfen ohne Wert bleiben. Sie können die Spalte später füllen und zur Pflichtspalte machen.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewPage</name>
    <message>
        <source>SQL &amp;Files…</source>
        <translation>SQL-&amp;Dateien…</translation>
    </message>
    <message>
        <source>A F&amp;older of Migrations…</source>
        <translation>&amp;Ordner mit Migrationen…</translation>
    </message>
    <message>
        <source>&amp;Pending Migrations</source>
        <translation>&amp;Ausstehende Migrationen</translation>
    </message>
    <message>
        <source>A Git &amp;Branch…</source>
        <translation>Git-&amp;Branch…</translation>
    </message>
    <message>
        <source>Chec&amp;k Rows</source>
        <translation>&amp;Zeilen prüfen</translation>
    </message>
    <message>
        <source>&amp;Rehearse…</source>
        <translation>&amp;Probelauf…</translation>
    </message>
    <message>
        <source>&amp;Export Reviewed File…</source>
        <translation>Gesichtete Datei &amp;exportieren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Look for rows that would be in the way. Nothing changes.</source>
        <translation>Nach Zeilen suchen, die im Weg wären. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Run the files on a throwaway copy of the database</source>
        <translation>Dateien auf einer temporären Kopie der Datenbank ausführen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>The engine that the files are for</source>
        <translation>Das Datenbanksystem, für das die Dateien bestimmt sind</translation>
    </message>
    <message>
        <source>Review SQL files</source>
        <translation>SQL-Dateien sichten</translation>
    </message>
    <message>
        <source>SQL files (*.sql)</source>
        <translation>SQL-Dateien (*.sql)</translation>
    </message>
    <message>
        <source>Review a folder of migrations</source>
        <translation>Ordner mit Migrationen sichten</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>Warten auf den Lauf</translation>
    </message>
    <message>
        <source>Reviewing…</source>
        <translation>Review läuft…</translation>
    </message>
    <message>
        <source>The review was cancelled</source>
        <translation>Das Review wurde abgebrochen</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>This cannot be reviewed</source>
        <translation>Dies kann nicht gesichtet werden</translation>
    </message>
    <message>
        <source>See what a migration will do before it runs</source>
        <translation>Vorab sehen, was eine Migration tun wird</translation>
    </message>
    <message>
        <source>Which tables it locks and for how long, what it destroys, and which rows are in its way.
Drop SQL files here, or choose what to review. Nothing is run.</source>
        <translation>Welche Tabellen sie wie lange sperrt, was sie vernichtet und welche Zeilen ihr im Weg sind.
Ziehen Sie SQL-Dateien hierher oder wählen Sie, was gesichtet werden soll. Nichts wird ausgeführt.</translation>
    </message>
    <message>
        <source>Following the files through the catalog…</source>
        <translation>Dateien werden anhand des Katalogs verfolgt…</translation>
    </message>
    <message>
        <source>Looking for rows in the way…</source>
        <translation>Suche nach Zeilen, die im Weg sind…</translation>
    </message>
    <message>
        <source>The rows were not checked. %1</source>
        <translation>Die Zeilen wurden nicht geprüft. %1</translation>
    </message>
    <message>
        <source>The database is not in the state that this file starts from, so the file is reviewed without it.</source>
        <translation>Die Datenbank ist nicht in dem Zustand, von dem diese Datei ausgeht, daher wird die Datei ohne sie gesichtet.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewPane</name>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Leave this step&apos;s change out of the plan, with all that depends on it</source>
        <translation>Die Änderung dieses Schritts samt allem, was von ihr abhängt, im Plan auslassen</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>The steps and their SQL appear here.</source>
        <translation>Hier erscheinen die Schritte und ihr SQL.</translation>
    </message>
    <message>
        <source>The plan is blocked</source>
        <translation>Der Plan ist blockiert</translation>
    </message>
    <message>
        <source>The findings say why.</source>
        <translation>Die Befunde nennen den Grund.</translation>
    </message>
    <message>
        <source>Nothing to run</source>
        <translation>Nichts auszuführen</translation>
    </message>
    <message>
        <source>Edit the file, and the SQL appears here as you type.</source>
        <translation>Bearbeiten Sie die Datei; das SQL erscheint hier schon beim Tippen.</translation>
    </message>
    <message>
        <source>What could not be compared is left as it is.</source>
        <translation>Was nicht verglichen werden konnte, bleibt unverändert.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewView</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Findings, worst first</source>
        <translation>Befunde, die schwersten zuerst</translation>
    </message>
    <message>
        <source>Views of the file</source>
        <translation>Ansichten der Datei</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Rows in the way</source>
        <translation>Zeilen im Weg</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>No change of shape is known</source>
        <translation>Keine Strukturänderung bekannt</translation>
    </message>
    <message>
        <source>The file may still change rows, or do what cannot be told. Its steps say so.</source>
        <translation>Die Datei kann dennoch Zeilen ändern oder Unvorhersehbares tun. Ihre Schritte zeigen es.</translation>
    </message>
    <message>
        <source>The query lists these rows</source>
        <translation>Die Abfrage listet diese Zeilen auf</translation>
    </message>
    <message>
        <source>The file has no statement to run</source>
        <translation>Die Datei hat keine Anweisung zum Ausführen</translation>
    </message>
    <message>
        <source>With no database</source>
        <translation>Ohne Datenbank</translation>
    </message>
    <message>
        <source>Catalog and rows checked</source>
        <translation>Katalog und Zeilen geprüft</translation>
    </message>
    <message>
        <source>Catalog checked, rows not</source>
        <translation>Katalog geprüft, Zeilen nicht</translation>
    </message>
    <message>
        <source>Nothing was found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>No statement stalls writers, destroys data or meets a row in its way.</source>
        <translation>Keine Anweisung blockiert Schreibzugriffe, vernichtet Daten oder stößt auf eine Zeile, die im Weg ist.</translation>
    </message>
    <message>
        <source>Check Rows looks for rows that would be in the way.</source>
        <translation>„Zeilen prüfen“ sucht nach Zeilen, die im Weg wären.</translation>
    </message>
    <message>
        <source>Steps of %1</source>
        <translation>Schritte von %1</translation>
    </message>
    <message>
        <source>In short, without the scaffolding</source>
        <translation>Gekürzt, ohne die Hilfsschritte</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunController</name>
    <message>
        <source>&amp;Apply…</source>
        <translation>&amp;Anwenden…</translation>
    </message>
    <message>
        <source>&amp;Rehearse…</source>
        <translation>&amp;Probelauf…</translation>
    </message>
    <message>
        <source>Run the plan on a throwaway copy of the database</source>
        <translation>Plan auf einer temporären Kopie der Datenbank ausführen</translation>
    </message>
    <message>
        <source>This environment is read-only</source>
        <translation>Diese Umgebung ist schreibgeschützt</translation>
    </message>
    <message>
        <source>Check the rows, and then run the plan</source>
        <translation>Zeilen prüfen und dann den Plan ausführen</translation>
    </message>
    <message>
        <source>Nothing was applied, because the plan is blocked.</source>
        <translation>Es wurde nichts angewendet, weil der Plan blockiert ist.</translation>
    </message>
    <message>
        <source>%1 step will run on this database:</source>
        <translation>%1 Schritt wird auf dieser Datenbank ausgeführt:</translation>
    </message>
    <message>
        <source>%1 steps will run on this database:</source>
        <translation>%1 Schritte werden auf dieser Datenbank ausgeführt:</translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation>Sie ist als Produktion markiert.</translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation>Daten werden vernichtet. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Apply, and destroy data?</source>
        <translation>Anwenden und Daten vernichten?</translation>
    </message>
    <message>
        <source>Apply these changes?</source>
        <translation>Diese Änderungen anwenden?</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Nothing was applied, because the file cannot be saved</source>
        <translation>Es wurde nichts angewendet, weil die Datei nicht gespeichert werden kann</translation>
    </message>
    <message>
        <source>Applying</source>
        <translation>Plan wird angewendet</translation>
    </message>
    <message>
        <source>Rehearse on a throwaway copy?</source>
        <translation>Probelauf auf einer temporären Kopie starten?</translation>
    </message>
    <message>
        <source>The plan runs on a private copy on this computer, which is removed afterwards. The database itself is only read.</source>
        <translation>Der Plan läuft auf einer privaten Kopie auf diesem Computer, die danach entfernt wird. Die Datenbank selbst wird nur gelesen.</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Copy the schema only, with no rows</source>
        <translation>Nur das Schema kopieren, ohne Zeilen</translation>
    </message>
    <message>
        <source>Rehearsing</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>On a throwaway copy of %1</source>
        <translation>Auf einer temporären Kopie von %1</translation>
    </message>
    <message>
        <source>Every row of %1 has its value.</source>
        <translation>Jede Zeile von %1 hat ihren Wert.</translation>
    </message>
    <message>
        <source>The rest of %1 is filled with: %2</source>
        <translation>Der Rest von %1 wird gefüllt mit: %2</translation>
    </message>
    <message>
        <source>The column is then required, and code that leaves it out of an insert will fail.</source>
        <translation>Die Spalte ist danach eine Pflichtspalte; Code, der sie beim Insert weglässt, schlägt fehl.</translation>
    </message>
    <message>
        <source>Finish the backfill?</source>
        <translation>Backfill abschließen?</translation>
    </message>
    <message>
        <source>Resume the backfill?</source>
        <translation>Backfill fortsetzen?</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Abschließen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Abort the backfill?</source>
        <translation>Backfill verwerfen?</translation>
    </message>
    <message>
        <source>The column %1 is dropped with all its values, also those that other programs have written.</source>
        <translation>Die Spalte %1 wird mit allen Werten gelöscht, auch denen, die andere Programme geschrieben haben.</translation>
    </message>
    <message>
        <source>The backfill of %1 ends. The values that it has written stay.</source>
        <translation>Der Backfill von %1 endet. Die bereits geschriebenen Werte bleiben erhalten.</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Aborting the backfill</source>
        <translation>Backfill wird verworfen</translation>
    </message>
    <message>
        <source>Finishing the backfill</source>
        <translation>Backfill wird abgeschlossen</translation>
    </message>
    <message>
        <source>What the backfill added is removed.</source>
        <translation>Was der Backfill hinzugefügt hat, ist entfernt.</translation>
    </message>
    <message>
        <source>Every row has its value, and nothing temporary remains.</source>
        <translation>Jede Zeile hat ihren Wert, und nichts Temporäres bleibt zurück.</translation>
    </message>
    <message>
        <source>Go gently, with a pause of one second after each batch</source>
        <translation>Schonend vorgehen, mit einer Sekunde Pause nach jedem Batch</translation>
    </message>
    <message>
        <source>This bypasses the project&apos;s migrations. To record the change, write a migration on the History page instead.</source>
        <translation>Dies umgeht die Migrationen des Projekts. Um die Änderung festzuhalten, schreiben Sie stattdessen auf der Seite „Historie“ eine Migration.</translation>
    </message>
    <message>
        <source>Some roles get more access than they have now.</source>
        <translation>Einige Rollen erhalten mehr Zugriff als bisher.</translation>
    </message>
    <message>
        <source>Your edits to %1 are saved first.</source>
        <translation>Ihre Änderungen an %1 werden zuerst gespeichert.</translation>
    </message>
    <message>
        <source>A run is under way. Wait for it to end, or cancel it.</source>
        <translation>Ein Lauf ist im Gang. Warten Sie auf sein Ende oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>The files run on a private copy on this computer, which is removed afterwards. The database itself is only read.</source>
        <translation>Die Dateien laufen auf einer privaten Kopie auf diesem Computer, die danach entfernt wird. Die Datenbank selbst wird nur gelesen.</translation>
    </message>
    <message>
        <source>Back to the review</source>
        <translation>Zurück zum Review</translation>
    </message>
    <message>
        <source>Back to the changes</source>
        <translation>Zurück zu den Änderungen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunPage</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>A pause takes hold between batches, where no lock is held</source>
        <translation>Eine Pause greift zwischen zwei Batches, wenn keine Sperre gehalten wird</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausieren</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>Paused. The progress is saved in the database.</source>
        <translation>Pausiert. Der Fortschritt ist in der Datenbank gespeichert.</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>Schritt %1 von %2: %3</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Done in %1</source>
        <translation>Fertig nach %1</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Stopped before anything changed</source>
        <translation>Gestoppt, bevor etwas geändert wurde</translation>
    </message>
    <message>
        <source>Step %1 failed: %2</source>
        <translation>Schritt %1 ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>The connection broke during a commit, so its steps may or may not be applied. Reconnect to see.</source>
        <translation>Die Verbindung riss während eines Commits ab; ob dessen Schritte angewendet sind, ist unklar. Verbinden Sie sich neu, um es zu sehen.</translation>
    </message>
    <message>
        <source>Steps applied: %1 of %2. The others are not applied.</source>
        <translation>Angewendete Schritte: %1 von %2. Die übrigen sind nicht angewendet.</translation>
    </message>
    <message>
        <source>Some of the work is done. Run it again to go on from there.</source>
        <translation>Ein Teil ist erledigt. Führen Sie es erneut aus, um dort fortzufahren.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation>Die bisher gefüllten Zeilen sind gespeichert.</translation>
    </message>
    <message>
        <source>Making the copy took %1. The original was only read.</source>
        <translation>Das Kopieren dauerte %1. Das Original wurde nur gelesen.</translation>
    </message>
    <message>
        <source>The rehearsal passed</source>
        <translation>Der Probelauf war erfolgreich</translation>
    </message>
    <message>
        <source>The rehearsal failed</source>
        <translation>Der Probelauf ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Still to do: %1</source>
        <translation>Noch zu tun: %1</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SaferCard</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>The safer form</source>
        <translation>Die sicherere Form</translation>
    </message>
    <message>
        <source>A safer way</source>
        <translation>Eine sicherere Variante</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SchemaEdit</name>
    <message>
        <source>Schema text</source>
        <translation>Schematext</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ScriptPage</name>
    <message>
        <source>The SQL</source>
        <translation>Das SQL</translation>
    </message>
    <message>
        <source>Leave the file&apos;s other changes for later</source>
        <translation>Die übrigen Änderungen der Datei zurückstellen</translation>
    </message>
    <message>
        <source>The backfill&apos;s SQL</source>
        <translation>Das SQL des Backfills</translation>
    </message>
    <message>
        <source>Checking the value against every row…</source>
        <translation>Der Wert wird für jede Zeile geprüft…</translation>
    </message>
    <message>
        <source>The plan is blocked. Go back and change the value, or mend the rows.</source>
        <translation>Der Plan ist blockiert. Gehen Sie zurück und ändern Sie den Wert, oder korrigieren Sie die Zeilen.</translation>
    </message>
    <message>
        <source>Every row gets a value. This environment is read-only, so the backfill cannot run here.</source>
        <translation>Jede Zeile erhält einen Wert. Diese Umgebung ist schreibgeschützt, daher kann der Backfill hier nicht laufen.</translation>
    </message>
    <message>
        <source>Every row gets a value. Run it now, export it, or write it into the file for a later apply.</source>
        <translation>Jede Zeile erhält einen Wert. Führen Sie den Backfill jetzt aus, exportieren Sie ihn oder schreiben Sie ihn zum späteren Anwenden in die Datei.</translation>
    </message>
    <message>
        <source>The backfill needs these changes, so they run with it:</source>
        <translation>Der Backfill braucht diese Änderungen, daher laufen sie mit ihm:</translation>
    </message>
    <message>
        <source>These changes run with the backfill:</source>
        <translation>Diese Änderungen laufen mit dem Backfill:</translation>
    </message>
    <message>
        <source>Only %1 changes.</source>
        <translation>Nur %1 ändert sich.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SqlInput</name>
    <message>
        <source>SQL expression</source>
        <translation>SQL-Ausdruck</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SqlView</name>
    <message>
        <source>SQL</source>
        <translation>SQL</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepSqlView</name>
    <message>
        <source>Full SQL</source>
        <translation>Ganzes SQL</translation>
    </message>
    <message>
        <source>Show every statement exactly as it runs, with its scaffolding</source>
        <translation>Jede Anweisung genau so anzeigen, wie sie läuft, samt Hilfsschritten</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsModel</name>
    <message>
        <source>Hazard: %1</source>
        <translation>Risiko: %1</translation>
    </message>
    <message>
        <source>It runs outside any transaction.</source>
        <translation>Läuft außerhalb einer Transaktion.</translation>
    </message>
    <message>
        <source>Steps %1 to %2 commit together.</source>
        <translation>Die Schritte %1 bis %2 werden gemeinsam committet.</translation>
    </message>
    <message>
        <source>It has a transaction of its own.</source>
        <translation>Läuft in einer eigenen Transaktion.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsPane</name>
    <message>
        <source>The steps&apos; SQL</source>
        <translation>Das SQL der Schritte</translation>
    </message>
    <message>
        <source>The step&apos;s cost and locks</source>
        <translation>Aufwand und Sperren des Schritts</translation>
    </message>
    <message>
        <source>A note on this step, for the exported file</source>
        <translation>Notiz zu diesem Schritt, für die exportierte Datei</translation>
    </message>
    <message>
        <source>%1 of %2 reviewed</source>
        <translation>%1 von %2 gesichtet</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsView</name>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
</context>
<context>
    <name>mortise::ui::TimelineView</name>
    <message>
        <source>Migrations</source>
        <translation>Migrationen</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ValuePage</name>
    <message>
        <source>The value for %1</source>
        <translation>Der Wert für %1</translation>
    </message>
    <message>
        <source>Rows, and the value that each would get</source>
        <translation>Zeilen und der Wert, den jede erhielte</translation>
    </message>
    <message>
        <source>A constant</source>
        <translation>Eine Konstante</translation>
    </message>
    <message>
        <source>Another column</source>
        <translation>Eine andere Spalte</translation>
    </message>
    <message>
        <source>A lookup through a foreign key</source>
        <translation>Ein Lookup über einen Fremdschlüssel</translation>
    </message>
    <message>
        <source>An SQL expression</source>
        <translation>Ein SQL-Ausdruck</translation>
    </message>
    <message>
        <source>Where the value comes from</source>
        <translation>Woher der Wert kommt</translation>
    </message>
    <message>
        <source>A value of the type %1, with no quotes</source>
        <translation>Ein Wert vom Typ %1, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>These are real rows, from a read-only transaction. The last column is the value that each would get.</source>
        <translation>Dies sind echte Zeilen aus einer Nur-Lese-Transaktion. Die letzte Spalte zeigt den Wert, den jede erhielte.</translation>
    </message>
    <message>
        <source>Enter a value to see what each row would get.</source>
        <translation>Geben Sie einen Wert ein, um zu sehen, was jede Zeile erhielte.</translation>
    </message>
    <message>
        <source>A default cannot use other columns. Go back and choose a backfill for that.</source>
        <translation>Ein Standardwert kann keine anderen Spalten verwenden. Gehen Sie zurück und wählen Sie dafür einen Backfill.</translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give it one, for example with coalesce().</source>
        <translation>%1 dieser Zeilen erhielte keinen Wert. Geben Sie ihr einen, etwa mit coalesce().</translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give them one, for example with coalesce().</source>
        <translation>%1 dieser Zeilen erhielten keinen Wert. Geben Sie ihnen einen, etwa mit coalesce().</translation>
    </message>
</context>
<context>
    <name>mortise::ui::WelcomePage</name>
    <message>
        <source>Design a schema, see the SQL, and change a live database safely.</source>
        <translation>Schema entwerfen, SQL sehen und eine laufende Datenbank sicher ändern.</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Letzte Projekte</translation>
    </message>
    <message>
        <source>Preparing the example…</source>
        <translation>Beispiel wird vorbereitet…</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Work on your own</source>
        <translation>Eigenes Projekt</translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation>Ein kleiner Shop</translation>
    </message>
    <message>
        <source>A few changes ahead of its SQLite database. Edit, compare, apply.</source>
        <translation>Seiner SQLite-Datenbank etwas voraus. Ändern, vergleichen, anwenden.</translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation>Heikle Änderungen</translation>
    </message>
    <message>
        <source>A rename, rows that break a rule, and a backfill of 200,000 invoices.</source>
        <translation>Eine Umbenennung, regelwidrige Zeilen und ein Backfill von 200.000 Rechnungen.</translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation>Dasselbe auf PostgreSQL</translation>
    </message>
    <message>
        <source>On a private, throwaway server that is removed when you leave.</source>
        <translation>Auf einem privaten, temporären Server, der beim Verlassen entfernt wird.</translation>
    </message>
    <message>
        <source>New from a database</source>
        <translation>Neu aus einer Datenbank</translation>
    </message>
    <message>
        <source>Open a schema file</source>
        <translation>Schemadatei öffnen</translation>
    </message>
    <message>
        <source>Open a project folder</source>
        <translation>Projektordner öffnen</translation>
    </message>
    <message>
        <source>The projects that you open will be listed here.</source>
        <translation>Hier erscheinen die Projekte, die Sie öffnen.</translation>
    </message>
    <message>
        <source>Write a schema.ts for a database that you have.</source>
        <translation>Eine schema.ts für eine vorhandene Datenbank schreiben.</translation>
    </message>
    <message>
        <source>Interfaces or the builder DSL, plain or from Atomo.</source>
        <translation>Interfaces oder die Builder-DSL, einfach oder aus Atomo.</translation>
    </message>
    <message>
        <source>A schema.ts, its environments and its migrations.</source>
        <translation>Eine schema.ts mit ihren Umgebungen und Migrationen.</translation>
    </message>
    <message>
        <source>Review a migration</source>
        <translation>Migration sichten</translation>
    </message>
    <message>
        <source>See what an SQL file locks, rewrites and destroys.</source>
        <translation>Sehen, was eine SQL-Datei sperrt, neu schreibt und vernichtet.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Workspace</name>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>Choose a project&apos;s folder or a schema file.</source>
        <translation>Wählen Sie einen Projektordner oder eine Schemadatei.</translation>
    </message>
    <message>
        <source>This change depends on another that is left out. Take that one in first.</source>
        <translation>Diese Änderung hängt von einer ausgelassenen ab. Nehmen Sie zuerst jene auf.</translation>
    </message>
    <message>
        <source>The plan changed during the check.</source>
        <translation>Der Plan hat sich während der Prüfung geändert.</translation>
    </message>
    <message>
        <source>There is nothing to run.</source>
        <translation>Es gibt nichts auszuführen.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Designer</name>
    <message>
        <source>Add a table</source>
        <translation>Tabelle hinzufügen</translation>
    </message>
    <message>
        <source>Add Table</source>
        <translation>Tabelle hinzufügen</translation>
    </message>
    <message>
        <source>Model name</source>
        <translation>Modellname</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Add a field to %1</source>
        <translation>Feld zu %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>all rows</source>
        <translation>alle Zeilen</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>Eindeutig</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>Nur wenn</translation>
    </message>
    <message>
        <source>Check on %1</source>
        <translation>Check auf %1</translation>
    </message>
    <message>
        <source>Index on %1</source>
        <translation>Index auf %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Left and Right choose a table, Up and Down a field. With Shift the arrows move the table, and with Ctrl they pan.</source>
        <translation>Links und Rechts wählen eine Tabelle, Auf und Ab ein Feld. Mit Umschalt verschieben die Pfeiltasten die Tabelle, mit Strg den Ausschnitt.</translation>
    </message>
    <message>
        <source>Diagram: %1</source>
        <translation>Diagramm: %1</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>required</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>primary key</source>
        <translation>Primärschlüssel</translation>
    </message>
    <message>
        <source>unique</source>
        <translation>eindeutig</translation>
    </message>
    <message>
        <source>indexed</source>
        <translation>indiziert</translation>
    </message>
    <message>
        <source>foreign key</source>
        <translation>Fremdschlüssel</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::FieldForm</name>
    <message>
        <source>as the type implies</source>
        <translation>gemäß Typ</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>Eindeutig</translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation>Indiziert</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Other tables inherit this field too, and change with it.</source>
        <translation>Andere Tabellen erben dieses Feld ebenfalls und ändern sich mit.</translation>
    </message>
    <message>
        <source>SQL for existing rows, and for new rows that give no value</source>
        <translation>SQL für vorhandene Zeilen und für neue, die keinen Wert angeben</translation>
    </message>
    <message>
        <source>SQL for existing rows only</source>
        <translation>SQL nur für vorhandene Zeilen</translation>
    </message>
    <message>
        <source>No action</source>
        <translation>No action</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>Restrict</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>Cascade</translation>
    </message>
    <message>
        <source>Set null</source>
        <translation>Set null</translation>
    </message>
    <message>
        <source>Set default</source>
        <translation>Set default</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>SQL type</source>
        <translation>SQL-Typ</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standardwert</translation>
    </message>
    <message>
        <source>Backfill</source>
        <translation>Backfill</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>Verweist auf</translation>
    </message>
    <message>
        <source>On delete</source>
        <translation>Beim Löschen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Inspector</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Designing resumes once the schema has no errors.</source>
        <translation>Sie können weiter entwerfen, sobald das Schema fehlerfrei ist.</translation>
    </message>
    <message>
        <source>The schema does not declare it, so there is nothing to edit.</source>
        <translation>Im Schema nicht deklariert, daher gibt es nichts zu bearbeiten.</translation>
    </message>
    <message>
        <source>Tables and views</source>
        <translation>Tabellen und Views</translation>
    </message>
    <message>
        <source>A view is changed in the editor.</source>
        <translation>Eine View wird im Editor geändert.</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::TableForm</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Indexes and checks</source>
        <translation>Indizes und Checks</translation>
    </message>
    <message>
        <source>Remove the Index or Check</source>
        <translation>Index oder Check entfernen</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Add Index</source>
        <translation>Index hinzufügen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Check</translation>
    </message>
    <message>
        <source>Add Check</source>
        <translation>Check hinzufügen</translation>
    </message>
</context>
</TS>
