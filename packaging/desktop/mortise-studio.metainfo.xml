<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>mortise-studio.desktop</id>
  <name>Mortise</name>
  <summary>Design a database schema and migrate to it safely</summary>
  <description>
    <p>
      Mortise compares a schema written in TypeScript with a live PostgreSQL or SQLite database, shows the SQL that
      closes the gap, and applies it without losing rows or stopping writers.
    </p>
    <ul>
      <li>Edit the schema as text or as a diagram, beside a live diff</li>
      <li>See each statement's lock and cost, and the rows that would break it, before anything changes</li>
      <li>Fill a new required column of a large table in batches that can pause and resume</li>
      <li>Keep versioned migrations, and rehearse them on a throwaway copy</li>
    </ul>
  </description>
  <launchable type="desktop-id">mortise-studio.desktop</launchable>
  <provides>
    <binary>mortise</binary>
    <binary>mortise-studio</binary>
  </provides>
  <categories>
    <category>Development</category>
    <category>Database</category>
  </categories>
  <content_rating type="oars-1.1"/>
</component>
