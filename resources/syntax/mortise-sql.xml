<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<!-- The SQL of both engines, for KSyntaxHighlighting. The built-in highlighter reads its word lists from here too. -->
<language name="Mortise SQL" section="Database" version="1" kateversion="5.79" extensions="">
  <highlighting>
    <list name="keywords">
      <item>action</item>
      <item>add</item>
      <item>after</item>
      <item>aggregate</item>
      <item>all</item>
      <item>alter</item>
      <item>always</item>
      <item>and</item>
      <item>any</item>
      <item>as</item>
      <item>asc</item>
      <item>attach</item>
      <item>autoincrement</item>
      <item>before</item>
      <item>begin</item>
      <item>between</item>
      <item>by</item>
      <item>cascade</item>
      <item>case</item>
      <item>cast</item>
      <item>check</item>
      <item>collate</item>
      <item>collation</item>
      <item>column</item>
      <item>comment</item>
      <item>commit</item>
      <item>concurrently</item>
      <item>conflict</item>
      <item>constraint</item>
      <item>create</item>
      <item>cross</item>
      <item>current_date</item>
      <item>current_timestamp</item>
      <item>declare</item>
      <item>default</item>
      <item>deferrable</item>
      <item>deferred</item>
      <item>definer</item>
      <item>delete</item>
      <item>desc</item>
      <item>disable</item>
      <item>distinct</item>
      <item>do</item>
      <item>domain</item>
      <item>drop</item>
      <item>each</item>
      <item>else</item>
      <item>elsif</item>
      <item>enable</item>
      <item>end</item>
      <item>enum</item>
      <item>except</item>
      <item>exception</item>
      <item>exclude</item>
      <item>execute</item>
      <item>exists</item>
      <item>exit</item>
      <item>extension</item>
      <item>false</item>
      <item>filter</item>
      <item>first</item>
      <item>for</item>
      <item>force</item>
      <item>foreign</item>
      <item>from</item>
      <item>full</item>
      <item>function</item>
      <item>generated</item>
      <item>grant</item>
      <item>group</item>
      <item>having</item>
      <item>identity</item>
      <item>if</item>
      <item>ilike</item>
      <item>immediate</item>
      <item>immutable</item>
      <item>in</item>
      <item>include</item>
      <item>index</item>
      <item>inherits</item>
      <item>initially</item>
      <item>inner</item>
      <item>insert</item>
      <item>instead</item>
      <item>intersect</item>
      <item>into</item>
      <item>invoker</item>
      <item>is</item>
      <item>join</item>
      <item>key</item>
      <item>language</item>
      <item>last</item>
      <item>lateral</item>
      <item>left</item>
      <item>level</item>
      <item>like</item>
      <item>limit</item>
      <item>local</item>
      <item>lock</item>
      <item>loop</item>
      <item>materialized</item>
      <item>not</item>
      <item>null</item>
      <item>nulls</item>
      <item>of</item>
      <item>offset</item>
      <item>on</item>
      <item>only</item>
      <item>or</item>
      <item>order</item>
      <item>outer</item>
      <item>over</item>
      <item>owned</item>
      <item>owner</item>
      <item>partition</item>
      <item>perform</item>
      <item>policy</item>
      <item>pragma</item>
      <item>primary</item>
      <item>privileges</item>
      <item>procedure</item>
      <item>raise</item>
      <item>recursive</item>
      <item>references</item>
      <item>rename</item>
      <item>replace</item>
      <item>reset</item>
      <item>restrict</item>
      <item>return</item>
      <item>returning</item>
      <item>returns</item>
      <item>revoke</item>
      <item>right</item>
      <item>rollback</item>
      <item>row</item>
      <item>rowid</item>
      <item>rule</item>
      <item>schema</item>
      <item>security</item>
      <item>select</item>
      <item>sequence</item>
      <item>set</item>
      <item>setof</item>
      <item>stable</item>
      <item>statement</item>
      <item>statistics</item>
      <item>stored</item>
      <item>strict</item>
      <item>table</item>
      <item>then</item>
      <item>to</item>
      <item>trigger</item>
      <item>true</item>
      <item>truncate</item>
      <item>type</item>
      <item>union</item>
      <item>unique</item>
      <item>unlogged</item>
      <item>update</item>
      <item>usage</item>
      <item>using</item>
      <item>valid</item>
      <item>validate</item>
      <item>value</item>
      <item>values</item>
      <item>view</item>
      <item>virtual</item>
      <item>volatile</item>
      <item>when</item>
      <item>where</item>
      <item>while</item>
      <item>with</item>
      <item>without</item>
    </list>
    <list name="types">
      <item>bigint</item>
      <item>bigserial</item>
      <item>blob</item>
      <item>boolean</item>
      <item>bytea</item>
      <item>char</item>
      <item>character</item>
      <item>date</item>
      <item>decimal</item>
      <item>double</item>
      <item>inet</item>
      <item>int</item>
      <item>integer</item>
      <item>interval</item>
      <item>json</item>
      <item>jsonb</item>
      <item>numeric</item>
      <item>precision</item>
      <item>real</item>
      <item>serial</item>
      <item>smallint</item>
      <item>text</item>
      <item>time</item>
      <item>timestamp</item>
      <item>timestamptz</item>
      <item>uuid</item>
      <item>varchar</item>
      <item>varying</item>
      <item>zone</item>
    </list>
    <contexts>
      <context name="Code" attribute="Plain" lineEndContext="#stay">
        <RegExpr String="--.*" attribute="Comment"/>
        <Detect2Chars char="/" char1="*" attribute="Comment" context="BlockComment"/>
        <DetectChar char="'" attribute="String" context="String"/>
        <RegExpr String="&quot;[^&quot;]*&quot;?" attribute="Plain"/>
        <keyword String="types" attribute="Type"/>
        <keyword String="keywords" attribute="Keyword"/>
        <RegExpr String="[\p{L}_$][\p{L}\p{M}\p{N}_$]*+(?=\()" attribute="Function"/>
        <RegExpr String="[\p{L}_$][\p{L}\p{M}\p{N}_$]*" attribute="Plain"/>
        <RegExpr String="[0-9][\w.]*" attribute="Number"/>
      </context>
      <context name="String" attribute="String" lineEndContext="#stay">
        <DetectChar char="'" attribute="String" context="#pop"/>
      </context>
      <context name="BlockComment" attribute="Comment" lineEndContext="#stay">
        <Detect2Chars char="*" char1="/" attribute="Comment" context="#pop"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Plain" defStyleNum="dsNormal"/>
      <itemData name="Keyword" defStyleNum="dsKeyword"/>
      <itemData name="Type" defStyleNum="dsDataType"/>
      <itemData name="String" defStyleNum="dsString"/>
      <itemData name="Number" defStyleNum="dsDecVal"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Function" defStyleNum="dsFunction"/>
    </itemDatas>
  </highlighting>
  <general>
    <keywords casesensitive="false" additionalDeliminator="'&quot;"/>
  </general>
</language>
