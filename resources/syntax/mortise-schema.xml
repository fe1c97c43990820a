<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<!-- schema.ts for KSyntaxHighlighting. The built-in highlighter reads its word lists from here too. -->
<language name="Mortise Schema" section="Sources" version="1" kateversion="5.79" extensions="schema.ts">
  <highlighting>
    <list name="keywords">
      <item>as</item>
      <item>async</item>
      <item>await</item>
      <item>const</item>
      <item>declare</item>
      <item>else</item>
      <item>enum</item>
      <item>export</item>
      <item>extends</item>
      <item>false</item>
      <item>from</item>
      <item>function</item>
      <item>if</item>
      <item>import</item>
      <item>interface</item>
      <item>let</item>
      <item>new</item>
      <item>null</item>
      <item>readonly</item>
      <item>return</item>
      <item>satisfies</item>
      <item>true</item>
      <item>typeof</item>
      <item>undefined</item>
    </list>
    <list name="types">
      <item>any</item>
      <item>bigint</item>
      <item>boolean</item>
      <item>never</item>
      <item>number</item>
      <item>object</item>
      <item>string</item>
      <item>unknown</item>
      <item>void</item>
    </list>
    <contexts>
      <context name="Code" attribute="Plain" lineEndContext="#stay">
        <Detect2Chars char="/" char1="/" attribute="Comment" context="LineComment"/>
        <Detect2Chars char="/" char1="*" attribute="Comment" context="BlockComment"/>
        <RegExpr String="(['&quot;])(?:\\.|(?!\1).)*+\1?" attribute="String"/>
        <DetectChar char="`" attribute="String" context="Template"/>
        <RegExpr String="[\p{L}_$][\p{L}\p{M}\p{N}_$]*+(?=\??:)" attribute="Plain"/>
        <RegExpr String="(?:type|default)(?= +[\p{L}{])" attribute="Keyword"/>
        <keyword String="keywords" attribute="Keyword"/>
        <RegExpr String="[\p{L}_$][\p{L}\p{M}\p{N}_$]*+(?=\()" attribute="Function"/>
        <keyword String="types" attribute="Type"/>
        <RegExpr String="\p{Lu}[\p{L}\p{M}\p{N}_$]*" attribute="Type"/>
        <RegExpr String="[\p{L}_$][\p{L}\p{M}\p{N}_$]*" attribute="Plain"/>
        <RegExpr String="[0-9][\w.]*" attribute="Number"/>
      </context>
      <context name="Template" attribute="String" lineEndContext="#stay">
        <RegExpr String="\\." attribute="String"/>
        <DetectChar char="`" attribute="String" context="#pop"/>
      </context>
      <context name="LineComment" attribute="Comment" lineEndContext="#pop">
        <RegExpr String="(?&lt;=//|// )(?:unique|index|check|default):" attribute="Annotation" context="Clause"/>
        <IncludeRules context="Annotations"/>
      </context>
      <context name="BlockComment" attribute="Comment" lineEndContext="#stay">
        <Detect2Chars char="*" char1="/" attribute="Comment" context="#pop"/>
        <IncludeRules context="Annotations"/>
      </context>
      <context name="Annotations" attribute="Comment" lineEndContext="#stay">
        <RegExpr String="(?&lt;![\w@])@@?[A-Za-z]++(?=\()" attribute="Annotation" context="Opening"/>
        <RegExpr String="(?&lt;![\w@])@@?[A-Za-z]+" attribute="Annotation"/>
        <RegExpr String="(?&lt;=\) )WHERE\b" attribute="Annotation" context="Clause"/>
      </context>
      <context name="Opening" attribute="Argument" lineEndContext="#pop">
        <DetectChar char="(" attribute="Argument" context="#pop!Arguments"/>
      </context>
      <context name="Arguments" attribute="Argument" lineEndContext="#pop">
        <Detect2Chars char="*" char1="/" lookAhead="true" context="#pop"/>
        <RegExpr String="'(?:(?!\*/)[^'])*'" attribute="Argument"/>
        <DetectChar char="(" attribute="Argument" context="Arguments"/>
        <DetectChar char=")" attribute="Argument" context="#pop"/>
      </context>
      <context name="Clause" attribute="Argument" lineEndContext="#pop">
        <Detect2Chars char="*" char1="/" lookAhead="true" context="#pop"/>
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
      <itemData name="Annotation" defStyleNum="dsAnnotation"/>
      <itemData name="Argument" defStyleNum="dsCommentVar"/>
    </itemDatas>
  </highlighting>
  <general>
    <keywords casesensitive="true" additionalDeliminator="'&quot;`"/>
  </general>
</language>
