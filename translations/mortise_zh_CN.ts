<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>mortise::Tr</name>
    <message>
        <source>Designs a schema, and migrates a PostgreSQL or SQLite database to it.</source>
        <translation>设计数据库结构，并将 PostgreSQL 或 SQLite 数据库迁移到该结构。</translation>
    </message>
    <message>
        <source>A project&apos;s folder, or a schema file</source>
        <translation>项目文件夹或结构文件</translation>
    </message>
    <message>
        <source>A PostgreSQL URL or conninfo, or sqlite:PATH</source>
        <translation>PostgreSQL URL 或 conninfo，或 sqlite:PATH</translation>
    </message>
    <message>
        <source>An environment of mortise.json</source>
        <translation>mortise.json 中的环境</translation>
    </message>
    <message>
        <source>Open a writable copy of the example project</source>
        <translation>打开示例项目的可写副本</translation>
    </message>
    <message>
        <source>Name one project or file, not several.</source>
        <translation>只能指定一个项目或文件。</translation>
    </message>
    <message>
        <source>--example brings its own project and database.</source>
        <translation>--example 自带项目和数据库。</translation>
    </message>
    <message>
        <source>and %1 more change</source>
        <translation>以及另外 %1 项变更</translation>
    </message>
    <message>
        <source>and %1 more changes</source>
        <translation>以及另外 %1 项变更</translation>
    </message>
    <message>
        <source>this connection</source>
        <translation>此连接</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>已变更</translation>
    </message>
    <message>
        <source>Undeclared</source>
        <translation>未声明</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未变更</translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation>解决…</translation>
    </message>
    <message>
        <source>Show rows</source>
        <translation>显示行</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Is “%1” the new name of “%2”? A rename keeps the data.</source>
        <translation>“%1”是“%2”的新名称吗？重命名会保留数据。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>loses %1 row</source>
        <translation>丢失 %1 行</translation>
    </message>
    <message>
        <source>loses %1 rows</source>
        <translation>丢失 %1 行</translation>
    </message>
    <message>
        <source>loses %1 value</source>
        <translation>丢失 %1 个值</translation>
    </message>
    <message>
        <source>loses %1 values</source>
        <translation>丢失 %1 个值</translation>
    </message>
    <message>
        <source>%1 unchanged, from %2 to %3</source>
        <translation>%1 项未变更，从 %2 到 %3</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 row.</source>
        <translation>将删除表 %1 及其 %2 行数据。</translation>
    </message>
    <message>
        <source>The table %1 goes, with %2 rows.</source>
        <translation>将删除表 %1 及其 %2 行数据。</translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 value.</source>
        <translation>将删除列 %1 及其 %2 个值。</translation>
    </message>
    <message>
        <source>The column %1 goes, with %2 values.</source>
        <translation>将删除列 %1 及其 %2 个值。</translation>
    </message>
    <message>
        <source>The SQL is in %1.</source>
        <translation>SQL 已写入 %1。</translation>
    </message>
    <message>
        <source>The SQL was not exported</source>
        <translation>未能导出 SQL</translation>
    </message>
    <message>
        <source>Export SQL</source>
        <translation>导出 SQL</translation>
    </message>
    <message>
        <source>SQL files (*.sql)</source>
        <translation>SQL 文件 (*.sql)</translation>
    </message>
    <message>
        <source>%1 more step is here. Select it to see its SQL.</source>
        <translation>此处还有 %1 个步骤。选中即可查看其 SQL。</translation>
    </message>
    <message>
        <source>%1 more steps are here. Select one to see its SQL.</source>
        <translation>此处还有 %1 个步骤。选中即可查看其 SQL。</translation>
    </message>
    <message>
        <source>Outside any transaction:</source>
        <translation>在事务之外：</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>执行中</translation>
    </message>
    <message>
        <source>Not yet committed</source>
        <translation>尚未提交</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Rolled back</source>
        <translation>已回滚</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Partly done</source>
        <translation>部分完成</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>未执行</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>待执行</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>Check its permissions, and the room on the disk.</source>
        <translation>请检查其权限和磁盘空间。</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Open that project, or choose another folder.</source>
        <translation>请打开该项目，或选择其他文件夹。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Type “%1” to confirm.</source>
        <translation>输入“%1”以确认。</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>≈ %1 row</source>
        <translation>≈ %1 行</translation>
    </message>
    <message>
        <source>≈ %1 rows</source>
        <translation>≈ %1 行</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Connection lost</source>
        <translation>连接已断开</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>未连接</translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation>文件有错误</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>无计划</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>%1 blocker</source>
        <translation>%1 个阻碍项</translation>
    </message>
    <message>
        <source>%1 blockers</source>
        <translation>%1 个阻碍项</translation>
    </message>
    <message>
        <source>%1 change</source>
        <translation>%1 项变更</translation>
    </message>
    <message>
        <source>%1 changes</source>
        <translation>%1 项变更</translation>
    </message>
    <message>
        <source>%1 step to finish</source>
        <translation>%1 个步骤待完成</translation>
    </message>
    <message>
        <source>%1 steps to finish</source>
        <translation>%1 个步骤待完成</translation>
    </message>
    <message>
        <source>%1 change left out</source>
        <translation>已排除 %1 项变更</translation>
    </message>
    <message>
        <source>%1 changes left out</source>
        <translation>已排除 %1 项变更</translation>
    </message>
    <message>
        <source>In sync</source>
        <translation>已同步</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Follow the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>No database is connected.</source>
        <translation>未连接数据库。</translation>
    </message>
    <message>
        <source>Connect to one, and try again.</source>
        <translation>请连接数据库后重试。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Open it in an editor that shows it correctly, and save it as UTF-8.</source>
        <translation>请用能正确显示它的编辑器打开，并另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1 begins in the encoding %2, but is damaged or cut short.</source>
        <translation>%1 以 %2 编码开头，但已损坏或被截断。</translation>
    </message>
    <message>
        <source>The encoding of %1 cannot be told: the byte 0x%2 on line %3 is not valid UTF-8. The file may be in a legacy code page such as Windows-1252.</source>
        <translation>无法判断 %1 的编码：第 %3 行的字节 0x%2 不是有效的 UTF-8。该文件可能使用 Windows-1252 等旧式代码页。</translation>
    </message>
    <message>
        <source>%1 holds zero bytes, so it is not text in any encoding that can be told.</source>
        <translation>%1 含有零字节，不是任何可识别编码的文本。</translation>
    </message>
    <message>
        <source>Check that this is the right file, and save it as UTF-8.</source>
        <translation>请确认文件无误，并另存为 UTF-8。</translation>
    </message>
    <message>
        <source>The file %1 does not exist.</source>
        <translation>文件 %1 不存在。</translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation>请检查路径。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>Name a file in it.</source>
        <translation>请指定其中的一个文件。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Check its permissions.</source>
        <translation>请检查其权限。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 超过了 %2 的大小限制。</translation>
    </message>
    <message>
        <source>Check that this is the right file, or split it.</source>
        <translation>请确认文件无误，或将其拆分。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>Check that its folder exists, that you may write there, and that the disk has room.</source>
        <translation>请确认其文件夹存在、您有写入权限，且磁盘空间充足。</translation>
    </message>
    <message>
        <source>type %1 → %2</source>
        <translation>类型 %1 → %2</translation>
    </message>
    <message>
        <source>now required</source>
        <translation>改为必填</translation>
    </message>
    <message>
        <source>now optional</source>
        <translation>改为可空</translation>
    </message>
    <message>
        <source>no default</source>
        <translation>无默认值</translation>
    </message>
    <message>
        <source>default %1</source>
        <translation>默认值 %1</translation>
    </message>
    <message>
        <source>no longer numbered</source>
        <translation>不再自增</translation>
    </message>
    <message>
        <source>numbered</source>
        <translation>自增</translation>
    </message>
    <message>
        <source>no longer generated</source>
        <translation>不再是生成列</translation>
    </message>
    <message>
        <source>generated as %1</source>
        <translation>由 %1 生成</translation>
    </message>
    <message>
        <source>Change column %1: %2</source>
        <translation>修改列 %1：%2</translation>
    </message>
    <message>
        <source>Add primary key %1</source>
        <translation>添加主键 %1</translation>
    </message>
    <message>
        <source>Add check %1</source>
        <translation>添加检查约束 %1</translation>
    </message>
    <message>
        <source>Add foreign key %1</source>
        <translation>添加外键 %1</translation>
    </message>
    <message>
        <source>Create namespace %1</source>
        <translation>创建命名空间 %1</translation>
    </message>
    <message>
        <source>Create enum %1</source>
        <translation>创建枚举 %1</translation>
    </message>
    <message>
        <source>Rename value %1 of enum %2 to %3</source>
        <translation>将枚举 %2 的值 %1 重命名为 %3</translation>
    </message>
    <message>
        <source>Change the values of enum %1 to %2</source>
        <translation>将枚举 %1 的值改为 %2</translation>
    </message>
    <message>
        <source>Drop enum %1</source>
        <translation>删除枚举 %1</translation>
    </message>
    <message>
        <source>Create table %1</source>
        <translation>创建表 %1</translation>
    </message>
    <message>
        <source>Rename table %1 to %2</source>
        <translation>将表 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Drop table %1 and create it anew</source>
        <translation>删除表 %1 并重新创建</translation>
    </message>
    <message>
        <source>Drop table %1</source>
        <translation>删除表 %1</translation>
    </message>
    <message>
        <source>Add column %1</source>
        <translation>添加列 %1</translation>
    </message>
    <message>
        <source>Rename column %1.%2 to %3</source>
        <translation>将列 %1.%2 重命名为 %3</translation>
    </message>
    <message>
        <source>Drop column %1</source>
        <translation>删除列 %1</translation>
    </message>
    <message>
        <source>Add unique index %1</source>
        <translation>添加唯一索引 %1</translation>
    </message>
    <message>
        <source>Add index %1</source>
        <translation>添加索引 %1</translation>
    </message>
    <message>
        <source>Rename index %1 to %2</source>
        <translation>将索引 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Replace index %1</source>
        <translation>替换索引 %1</translation>
    </message>
    <message>
        <source>Rebuild invalid index %1</source>
        <translation>重建无效索引 %1</translation>
    </message>
    <message>
        <source>Drop index %1</source>
        <translation>删除索引 %1</translation>
    </message>
    <message>
        <source>Validate constraint %1</source>
        <translation>验证约束 %1</translation>
    </message>
    <message>
        <source>Replace constraint %1</source>
        <translation>替换约束 %1</translation>
    </message>
    <message>
        <source>Drop constraint %1</source>
        <translation>删除约束 %1</translation>
    </message>
    <message>
        <source>--rename %1: the database has no %2.</source>
        <translation>--rename %1：数据库中没有 %2。</translation>
    </message>
    <message>
        <source>Check the spelling; the name before &apos;=&apos; is the one in the database.</source>
        <translation>请检查拼写；&apos;=&apos; 之前应是数据库中的名称。</translation>
    </message>
    <message>
        <source>--rename %1 is not a rename.</source>
        <translation>--rename %1 不是有效的重命名。</translation>
    </message>
    <message>
        <source>Write table.old=new for a column or an index, or old=new for a table.</source>
        <translation>列或索引请写作 table.old=new，表请写作 old=new。</translation>
    </message>
    <message>
        <source>--rename %1: the schema file declares no %2 there.</source>
        <translation>--rename %1：结构文件未在该处声明 %2。</translation>
    </message>
    <message>
        <source>Use table and column names as the database spells them, not model and field names.</source>
        <translation>请使用数据库中的表名和列名，而不是模型名和字段名。</translation>
    </message>
    <message>
        <source>A name or a value in this plan holds a carriage return, which a migration file cannot keep.</source>
        <translation>此计划中的某个名称或值含有回车符，迁移文件无法保留该字符。</translation>
    </message>
    <message>
        <source>Spell it with a function, such as chr(13) or char(13).</source>
        <translation>请用函数表示，例如 chr(13) 或 char(13)。</translation>
    </message>
    <message>
        <source>This plan&apos;s SQL does not read back as the same steps, so no migration was written.</source>
        <translation>此计划的 SQL 读回后与原步骤不一致，因此未写入迁移。</translation>
    </message>
    <message>
        <source>Export it with &apos;mortise plan --format sql&apos; into a migration from &apos;mortise new --empty&apos;.</source>
        <translation>请用 &apos;mortise plan --format sql&apos; 导出，再放入 &apos;mortise new --empty&apos; 创建的迁移。</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>Blocker: %1</source>
        <translation>阻碍项：%1</translation>
    </message>
    <message>
        <source>Mortise cannot undo this migration. Write the way back here, and remove the next line.</source>
        <translation>Mortise 无法撤销此迁移。请在此编写回滚语句，并删除下一行。</translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for, since git is not installed.</source>
        <translation>未安装 git，因此未检查未提交的修改。</translation>
    </message>
    <message>
        <source>%1 is not committed to git.</source>
        <translation>%1 尚未提交到 git。</translation>
    </message>
    <message>
        <source>%1 has uncommitted changes.</source>
        <translation>%1 有未提交的修改。</translation>
    </message>
    <message>
        <source>Uncommitted edits were not looked for. Git says: %1</source>
        <translation>未检查未提交的修改。Git 报告：%1</translation>
    </message>
    <message>
        <source>The migrations or the database changed after you confirmed, so nothing was run.</source>
        <translation>迁移或数据库在您确认后发生了变化，因此未执行任何操作。</translation>
    </message>
    <message>
        <source>Look at the history again.</source>
        <translation>请重新查看历史。</translation>
    </message>
    <message>
        <source>These migration files have uncommitted edits, so nothing was run:</source>
        <translation>以下迁移文件有未提交的修改，因此未执行任何操作：</translation>
    </message>
    <message>
        <source>Commit or restore them, or pass --force.</source>
        <translation>请提交或还原这些文件，或指定 --force。</translation>
    </message>
    <message>
        <source>These steps destroy data, so nothing was run:</source>
        <translation>以下步骤会销毁数据，因此未执行任何操作：</translation>
    </message>
    <message>
        <source>Pass --confirm-destroy to allow them.</source>
        <translation>指定 --confirm-destroy 可允许执行。</translation>
    </message>
    <message>
        <source>There are no migrations to record.</source>
        <translation>没有可记录的迁移。</translation>
    </message>
    <message>
        <source>Write the first with &apos;mortise new NAME --from-empty&apos;.</source>
        <translation>请用 &apos;mortise new NAME --from-empty&apos; 创建第一个迁移。</translation>
    </message>
    <message>
        <source>The database has no tables, so it cannot hold the work of these migrations.</source>
        <translation>数据库中没有表，不可能已包含这些迁移的结果。</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; without --baseline.</source>
        <translation>请运行 &apos;mortise migrate&apos;，不要带 --baseline。</translation>
    </message>
    <message>
        <source>The database has a history already, so a baseline would skip its pending migrations.</source>
        <translation>数据库已有历史，建立基线会跳过其待执行的迁移。</translation>
    </message>
    <message>
        <source>If their work is truly done, pass --force.</source>
        <translation>如果这些迁移确已完成，请指定 --force。</translation>
    </message>
    <message>
        <source>No migration is unfinished, so there is none to forget.</source>
        <translation>没有未完成的迁移，无需清除记录。</translation>
    </message>
    <message>
        <source>No database is given.</source>
        <translation>未指定数据库。</translation>
    </message>
    <message>
        <source>Without a database, Mortise cannot tell whether an applied file was edited:</source>
        <translation>没有数据库，Mortise 无法判断已应用的文件是否被修改过：</translation>
    </message>
    <message>
        <source>Name the database that is furthest ahead with --db or --env.</source>
        <translation>请用 --db 或 --env 指定迁移进度最靠前的数据库。</translation>
    </message>
    <message>
        <source>%1 has changed since mortise.lock was written.</source>
        <translation>%1 在写入 mortise.lock 之后已被修改。</translation>
    </message>
    <message>
        <source>%1 is listed in mortise.lock, but is missing.</source>
        <translation>mortise.lock 中列有 %1，但该文件缺失。</translation>
    </message>
    <message>
        <source>%1 holds no statement, so only the history changes.</source>
        <translation>%1 不含任何语句，因此只有历史会改变。</translation>
    </message>
    <message>
        <source>mortise.lock could not be updated. %1</source>
        <translation>无法更新 mortise.lock。%1</translation>
    </message>
    <message>
        <source>No database is given, so only the files were checked.</source>
        <translation>未指定数据库，因此只检查了文件。</translation>
    </message>
    <message>
        <source>%1 is pending.</source>
        <translation>%1 待执行。</translation>
    </message>
    <message>
        <source>Schema drift: %1.</source>
        <translation>结构漂移：%1。</translation>
    </message>
    <message>
        <source>Drift was not looked for, since the last run ended before it recorded the schema. &apos;mortise check --accept-drift&apos; records it.</source>
        <translation>上次执行在记录结构之前就已结束，因此未检查漂移。可用 &apos;mortise check --accept-drift&apos; 记录结构。</translation>
    </message>
    <message>
        <source>The database has tables but no history, so drift was not looked for.</source>
        <translation>数据库有表但没有历史，因此未检查漂移。</translation>
    </message>
    <message>
        <source>%1 ran in one replay and failed in another.</source>
        <translation>%1 在一次重放中成功，在另一次中失败。</translation>
    </message>
    <message>
        <source>%1 does not replay to the schema that was recorded: %2.</source>
        <translation>%1 重放后的结构与记录不符：%2。</translation>
    </message>
    <message>
        <source>%1 gives another schema each time it runs: %2.</source>
        <translation>%1 每次执行得到的结构都不同：%2。</translation>
    </message>
    <message>
        <source>%1 fails when the history is replayed on an empty database: %2</source>
        <translation>在空数据库上重放历史时，%1 失败：%2</translation>
    </message>
    <message>
        <source>Drift can be accepted only after a migration that has finished.</source>
        <translation>只有在迁移完成之后才能接受漂移。</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first.</source>
        <translation>请先运行 &apos;mortise migrate&apos;。</translation>
    </message>
    <message>
        <source>&apos;mortise check&apos; lists the rest of the drift.</source>
        <translation>&apos;mortise check&apos; 可列出其余漂移。</translation>
    </message>
    <message>
        <source>Only the first migration can start from an empty database.</source>
        <translation>只有第一个迁移可以从空数据库开始。</translation>
    </message>
    <message>
        <source>This first migration starts from the tables that the database has, so it cannot build a new one. For that, write it with --from-empty and run &apos;mortise migrate --baseline&apos;.</source>
        <translation>这第一个迁移以数据库现有的表为起点，因此无法构建新数据库。如有需要，请用 --from-empty 创建它，并运行 &apos;mortise migrate --baseline&apos;。</translation>
    </message>
    <message>
        <source>No migration was written.</source>
        <translation>未写入迁移。</translation>
    </message>
    <message>
        <source>The database matches the schema file, so there is no migration to write.</source>
        <translation>数据库与结构文件一致，无需写入迁移。</translation>
    </message>
    <message>
        <source>Write the SQL here. Statements share a transaction, except those that cannot run in one.</source>
        <translation>在此编写 SQL。除不能在事务中执行的语句外，所有语句共用一个事务。</translation>
    </message>
    <message>
        <source>Write the SQL that undoes the migration here.</source>
        <translation>在此编写撤销该迁移的 SQL。</translation>
    </message>
    <message>
        <source>%1 is pending, and a new migration would repeat its work.</source>
        <translation>%1 待执行，新迁移会重复其内容。</translation>
    </message>
    <message>
        <source>They do not run on an empty database.</source>
        <translation>它们无法在空数据库上执行。</translation>
    </message>
    <message>
        <source>A direct build would not give exactly their schema.</source>
        <translation>直接构建无法得到与它们完全一致的结构。</translation>
    </message>
    <message>
        <source>Squash of %1 to %2</source>
        <translation>%1 至 %2 的合并</translation>
    </message>
    <message>
        <source>A squash needs at least two migrations.</source>
        <translation>合并至少需要两个迁移。</translation>
    </message>
    <message>
        <source>The database has only some of these migrations, and could not finish them after a squash.</source>
        <translation>数据库只应用了其中部分迁移，合并后将无法完成其余部分。</translation>
    </message>
    <message>
        <source>Run &apos;mortise migrate&apos; first, or narrow the range with --from and --to.</source>
        <translation>请先运行 &apos;mortise migrate&apos;，或用 --from 和 --to 缩小范围。</translation>
    </message>
    <message>
        <source>The settings that %1 makes now last to the end of the squash.</source>
        <translation>%1 所做的设置现在会持续到合并迁移结束。</translation>
    </message>
    <message>
        <source>The squash keeps every statement of the originals. %1</source>
        <translation>合并迁移保留了原迁移的所有语句。%1</translation>
    </message>
    <message>
        <source>%1 has that name already.</source>
        <translation>%1 已使用该名称。</translation>
    </message>
    <message>
        <source>Give the squash another name.</source>
        <translation>请为合并迁移另取名称。</translation>
    </message>
    <message>
        <source>%1 is written, but %2 could not be removed.</source>
        <translation>已写入 %1，但无法删除 %2。</translation>
    </message>
    <message>
        <source>Remove the replaced files yourself, and run &apos;mortise lock repair&apos;.</source>
        <translation>请手动删除被替换的文件，并运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>The row for &apos;%1&apos; in _mortise_migrations is not one that Mortise wrote.</source>
        <translation>_mortise_migrations 中“%1”对应的行不是 Mortise 写入的。</translation>
    </message>
    <message>
        <source>Restore the table from a backup, or delete that row.</source>
        <translation>请从备份恢复该表，或删除该行。</translation>
    </message>
    <message>
        <source>Another program has changed the record of %1 meanwhile.</source>
        <translation>另一个程序在此期间修改了 %1 的记录。</translation>
    </message>
    <message>
        <source>Run one migration at a time, with the migration lock.</source>
        <translation>请使用迁移锁，一次只执行一个迁移。</translation>
    </message>
    <message>
        <source>This database&apos;s history has format %1, which is newer than this Mortise can read.</source>
        <translation>此数据库的历史格式为 %1，高于当前 Mortise 可读取的版本。</translation>
    </message>
    <message>
        <source>Update Mortise.</source>
        <translation>请更新 Mortise。</translation>
    </message>
    <message>
        <source>mortise.lock has format %1, which is newer than this Mortise can read.</source>
        <translation>mortise.lock 的格式为 %1，高于当前 Mortise 可读取的版本。</translation>
    </message>
    <message>
        <source>Line %1 of mortise.lock is not a checksum and a name; a merge may have broken it.</source>
        <translation>mortise.lock 第 %1 行不是校验和加名称的形式，可能在分支合并时损坏。</translation>
    </message>
    <message>
        <source>The first line of mortise.lock does not match the others: it was edited or merged.</source>
        <translation>mortise.lock 的首行与其余各行不符：它被编辑或合并过。</translation>
    </message>
    <message>
        <source>mortise.lock is missing.</source>
        <translation>缺少 mortise.lock。</translation>
    </message>
    <message>
        <source>%1 is not listed in mortise.lock.</source>
        <translation>mortise.lock 中未列出 %1。</translation>
    </message>
    <message>
        <source>mortise.lock lists the migrations in another order.</source>
        <translation>mortise.lock 中的迁移顺序不同。</translation>
    </message>
    <message>
        <source>Its header says revision %1.</source>
        <translation>其文件头中的版本号为 %1。</translation>
    </message>
    <message>
        <source>Make the file&apos;s name and its header agree.</source>
        <translation>请使文件名与文件头一致。</translation>
    </message>
    <message>
        <source>%1 cannot be used. %2</source>
        <translation>无法使用 %1。%2</translation>
    </message>
    <message>
        <source>There is no migration with the revision &apos;%1&apos;.</source>
        <translation>没有版本号为“%1”的迁移。</translation>
    </message>
    <message>
        <source>&apos;mortise status&apos; lists the revisions.</source>
        <translation>&apos;mortise status&apos; 可列出版本号。</translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read.</source>
        <translation>%1 不是可读取的文件夹。</translation>
    </message>
    <message>
        <source>%1 would never run. Name it like 0001_name.up.sql, or move it away.</source>
        <translation>%1 永远不会执行。请按 0001_name.up.sql 的形式命名，或将其移走。</translation>
    </message>
    <message>
        <source>%1 has no up file beside it.</source>
        <translation>%1 没有对应的 up 文件。</translation>
    </message>
    <message>
        <source>%1 and %2 have the same revision, as happens when two branches meet. Give the one that no database has applied the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation>%1 和 %2 的版本号相同，这常见于两个分支合并时。请将尚未被任何数据库应用的那个改用下一个可用版本号（文件名和文件头都要改），并运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>Check its path and its permissions.</source>
        <translation>请检查其路径和权限。</translation>
    </message>
    <message>
        <source>A migration&apos;s name needs a letter or a digit.</source>
        <translation>迁移名称须包含字母或数字。</translation>
    </message>
    <message>
        <source>Say what it does, such as add_invoices.</source>
        <translation>请说明其作用，例如 add_invoices。</translation>
    </message>
    <message>
        <source>It has format %1, which is newer than this Mortise can read.</source>
        <translation>其格式为 %1，高于当前 Mortise 可读取的版本。</translation>
    </message>
    <message>
        <source>Line %1 has no valid value for &apos;%2&apos;.</source>
        <translation>第 %1 行缺少“%2”的有效值。</translation>
    </message>
    <message>
        <source>Its header has no line &apos;-- %1:&apos;.</source>
        <translation>其文件头缺少 &apos;-- %1:&apos; 行。</translation>
    </message>
    <message>
        <source>%1 is partly rolled back.</source>
        <translation>%1 已部分回滚。</translation>
    </message>
    <message>
        <source>Finish that with &apos;mortise rollback&apos; first.</source>
        <translation>请先用 &apos;mortise rollback&apos; 完成回滚。</translation>
    </message>
    <message>
        <source>%1 is only partly applied, and its down file undoes all of it.</source>
        <translation>%1 只应用了一部分，而其 down 文件会撤销全部内容。</translation>
    </message>
    <message>
        <source>Correct the step that failed and run &apos;mortise migrate&apos;. Or undo its steps yourself and run &apos;mortise rollback --forget&apos;.</source>
        <translation>请修正失败的步骤并运行 &apos;mortise migrate&apos;；或手动撤销其步骤并运行 &apos;mortise rollback --forget&apos;。</translation>
    </message>
    <message>
        <source>%1 is missing, so its migration cannot be rolled back.</source>
        <translation>缺少 %1，因此无法回滚其迁移。</translation>
    </message>
    <message>
        <source>Write that file, or undo the change with a new migration.</source>
        <translation>请编写该文件，或用新迁移撤销此变更。</translation>
    </message>
    <message>
        <source>%1 says that its migration cannot be undone.</source>
        <translation>%1 声明其迁移无法撤销。</translation>
    </message>
    <message>
        <source>Write the way back in that file and remove the line &apos;%1&apos;.</source>
        <translation>请在该文件中编写回滚语句，并删除 &apos;%1&apos; 这一行。</translation>
    </message>
    <message>
        <source>%1 was cancelled.</source>
        <translation>%1 已取消。</translation>
    </message>
    <message>
        <source>%1 failed.</source>
        <translation>%1 失败。</translation>
    </message>
    <message>
        <source>The steps that are not applied may be corrected in the file first.</source>
        <translation>可以先在文件中修正尚未应用的步骤。</translation>
    </message>
    <message>
        <source>Finished before it: %1.</source>
        <translation>此前已完成：%1。</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction that is never committed.</source>
        <translation>第 %1 行开始的事务始终未提交。</translation>
    </message>
    <message>
        <source>Line %1 rolls back, so the migration would be recorded without its work.</source>
        <translation>第 %1 行执行了回滚，迁移会被记录却没有生效。</translation>
    </message>
    <message>
        <source>Remove the ROLLBACK, or make it a COMMIT.</source>
        <translation>请删除 ROLLBACK，或将其改为 COMMIT。</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction inside another.</source>
        <translation>第 %1 行在事务内又开始了一个事务。</translation>
    </message>
    <message>
        <source>Line %1 commits, but no transaction has begun.</source>
        <translation>第 %1 行执行了提交，但事务尚未开始。</translation>
    </message>
    <message>
        <source>Line %1 cannot run inside a transaction.</source>
        <translation>第 %1 行不能在事务内执行。</translation>
    </message>
    <message>
        <source>Move the statement after the COMMIT, or before the BEGIN.</source>
        <translation>请将该语句移到 COMMIT 之后或 BEGIN 之前。</translation>
    </message>
    <message>
        <source>Line %1 is marked to run outside a transaction, but stands inside one.</source>
        <translation>第 %1 行标记为在事务外执行，却位于事务内。</translation>
    </message>
    <message>
        <source>The cause of the failure could not be stored in the database: %1</source>
        <translation>无法将失败原因存入数据库：%1</translation>
    </message>
    <message>
        <source>The index %1 is invalid after %2: a build of it failed. Drop it and build it again.</source>
        <translation>执行 %2 后索引 %1 无效：其构建曾失败。请删除后重新构建。</translation>
    </message>
    <message>
        <source>%1 has run, but the schema that it led to could not be recorded: %2</source>
        <translation>%1 已执行，但无法记录执行后的结构：%2</translation>
    </message>
    <message>
        <source>The migrations do not say which engine they are for.</source>
        <translation>迁移未注明适用的引擎。</translation>
    </message>
    <message>
        <source>Name a database with --db or --env.</source>
        <translation>请用 --db 或 --env 指定数据库。</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>缺少 %1</translation>
    </message>
    <message>
        <source>%1 is extra</source>
        <translation>多出 %1</translation>
    </message>
    <message>
        <source>%1 is [%2] instead of [%3]</source>
        <translation>%1 是 [%2]，而不是 [%3]</translation>
    </message>
    <message>
        <source>%1 was edited after it was applied. Restore it, and put the change in a new migration.</source>
        <translation>%1 在应用后被修改。请将其还原，并把变更放入新迁移。</translation>
    </message>
    <message>
        <source>%1 was edited in the part that has already run, up to step %2. Restore that part; only later steps may change.</source>
        <translation>%1 中已执行的部分（至第 %2 步）被修改。请还原该部分；只有之后的步骤可以修改。</translation>
    </message>
    <message>
        <source>The database applied %1.up.sql, but %2 now has its revision. Restore the names and the order of the applied files.</source>
        <translation>数据库应用的是 %1.up.sql，但其版本号现被 %2 使用。请还原已应用文件的名称和顺序。</translation>
    </message>
    <message>
        <source>The checksum chain breaks at %1: the records in _mortise_migrations were changed. Restore that table from a backup.</source>
        <translation>校验和链在 %1 处中断：_mortise_migrations 中的记录被修改过。请从备份恢复该表。</translation>
    </message>
    <message>
        <source>The database applied a version of %1.up.sql that %2 does not stand for. Restore the files as they were before the squash.</source>
        <translation>数据库应用的 %1.up.sql 不是 %2 所代表的版本。请将文件还原到合并之前的状态。</translation>
    </message>
    <message>
        <source>The database has only some of the migrations that %1 replaces: %2 is not applied. Migrate it with the files from before the squash, and then with these.</source>
        <translation>数据库只应用了 %1 所替换迁移中的一部分：%2 尚未应用。请先用合并前的文件迁移，再用当前文件迁移。</translation>
    </message>
    <message>
        <source>%1 is not applied, but the later %2 is; it may have come from another branch. Give it the next free revision, in its names and its header, and run &apos;mortise lock repair&apos;.</source>
        <translation>%1 尚未应用，但其后的 %2 已应用；它可能来自其他分支。请将其改用下一个可用版本号（文件名和文件头都要改），并运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>%1 was written to follow revision %2, but follows %3. Restore the missing file, or check that this order works and correct the line &apos;-- previous:&apos;.</source>
        <translation>%1 本应接在版本 %2 之后，实际却在 %3 之后。请恢复缺失的文件，或确认此顺序可行并修正 &apos;-- previous:&apos; 行。</translation>
    </message>
    <message>
        <source>%1 is written for %2, and this database is %3. Keep a migrations folder for each engine.</source>
        <translation>%1 是为 %2 编写的，而此数据库是 %3。请为每种引擎使用单独的迁移文件夹。</translation>
    </message>
    <message>
        <source>%1.up.sql was applied, but the file is missing. Restore it, or update this checkout.</source>
        <translation>%1.up.sql 已应用，但文件缺失。请恢复该文件，或更新此工作副本。</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>基线</translation>
    </message>
    <message>
        <source>applied</source>
        <translation>已应用</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>待执行</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>tampered</source>
        <translation>被篡改</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>out of order</source>
        <translation>顺序错误</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>The rollback of %1 stopped after step %2; rolling back again resumes there.</source>
        <translation>%1 的回滚在第 %2 步后停止；再次回滚将从该处继续。</translation>
    </message>
    <message>
        <source>%1 stopped after step %2; migrating again resumes there.</source>
        <translation>%1 在第 %2 步后停止；再次迁移将从该处继续。</translation>
    </message>
    <message>
        <source>It was interrupted, or is still running.</source>
        <translation>它已被中断，或仍在执行。</translation>
    </message>
    <message>
        <source>%1 problem blocks every run.</source>
        <translation>有 %1 个问题阻止了所有执行。</translation>
    </message>
    <message>
        <source>%1 problems block every run.</source>
        <translation>有 %1 个问题阻止了所有执行。</translation>
    </message>
    <message>
        <source>A migration is unfinished.</source>
        <translation>有一个迁移未完成。</translation>
    </message>
    <message>
        <source>%1 migration is pending.</source>
        <translation>有 %1 个迁移待执行。</translation>
    </message>
    <message>
        <source>%1 migrations are pending.</source>
        <translation>有 %1 个迁移待执行。</translation>
    </message>
    <message>
        <source>There are no migrations yet.</source>
        <translation>尚无迁移。</translation>
    </message>
    <message>
        <source>The database is up to date.</source>
        <translation>数据库已是最新。</translation>
    </message>
    <message>
        <source>The migration history failed its integrity check, so nothing was changed.</source>
        <translation>迁移历史未通过完整性检查，因此未做任何更改。</translation>
    </message>
    <message>
        <source>Makes this field the primary key.</source>
        <translation>将此字段设为主键。</translation>
    </message>
    <message>
        <source>No two rows may have the same value.</source>
        <translation>任意两行的值不得相同。</translation>
    </message>
    <message>
        <source>Adds an index on this field.</source>
        <translation>在此字段上添加索引。</translation>
    </message>
    <message>
        <source>Names the column.</source>
        <translation>指定列名。</translation>
    </message>
    <message>
        <source>Gives the exact SQL type.</source>
        <translation>指定确切的 SQL 类型。</translation>
    </message>
    <message>
        <source>The value for existing rows, and for new rows that give none.</source>
        <translation>现有行以及未提供值的新行所用的值。</translation>
    </message>
    <message>
        <source>Leaves out the usual default of an id, a timestamp or an array.</source>
        <translation>省略 id、时间戳或数组通常带有的默认值。</translation>
    </message>
    <message>
        <source>Adds a foreign key to a model&apos;s key, or to Model.field.</source>
        <translation>添加外键，引用某个模型的主键或 Model.field。</translation>
    </message>
    <message>
        <source>Adds a check that is named after this column.</source>
        <translation>添加以此列命名的检查约束。</translation>
    </message>
    <message>
        <source>The database numbers the rows.</source>
        <translation>由数据库为各行自动编号。</translation>
    </message>
    <message>
        <source>Numbers the rows from a sequence that the column owns.</source>
        <translation>用该列拥有的序列为各行编号。</translation>
    </message>
    <message>
        <source>Numbers the rows, and never uses a number again.</source>
        <translation>为各行自动编号，且编号永不重用。</translation>
    </message>
    <message>
        <source>Computes the column from the row&apos;s other columns.</source>
        <translation>根据同一行的其他列计算此列。</translation>
    </message>
    <message>
        <source>Sets how the column&apos;s text is compared and sorted.</source>
        <translation>设置此列文本的比较和排序方式。</translation>
    </message>
    <message>
        <source>This member is not stored.</source>
        <translation>不存储此成员。</translation>
    </message>
    <message>
        <source>The value for existing rows only; it leaves no default.</source>
        <translation>仅用于现有行的值；不会留下默认值。</translation>
    </message>
    <message>
        <source>Renames the column or enum value that had this name, keeping its data.</source>
        <translation>重命名原先使用此名称的列或枚举值，并保留数据。</translation>
    </message>
    <message>
        <source>Converts existing values when the type changes.</source>
        <translation>在类型改变时转换现有值。</translation>
    </message>
    <message>
        <source>Makes these fields the primary key.</source>
        <translation>将这些字段设为主键。</translation>
    </message>
    <message>
        <source>No two rows may have the same values in these fields.</source>
        <translation>任意两行在这些字段上的值不得完全相同。</translation>
    </message>
    <message>
        <source>Adds an index on fields or expressions.</source>
        <translation>在字段或表达式上添加索引。</translation>
    </message>
    <message>
        <source>A condition on the columns that every row must meet.</source>
        <translation>每一行的各列都必须满足的条件。</translation>
    </message>
    <message>
        <source>Adds a foreign key of several fields.</source>
        <translation>添加多字段外键。</translation>
    </message>
    <message>
        <source>Names the table, as name or namespace.name.</source>
        <translation>指定表名，形式为 name 或 namespace.name。</translation>
    </message>
    <message>
        <source>The table has no primary key.</source>
        <translation>该表没有主键。</translation>
    </message>
    <message>
        <source>Creates the table as a partitioned one, on PostgreSQL.</source>
        <translation>在 PostgreSQL 上创建为分区表。</translation>
    </message>
    <message>
        <source>Creates the table as STRICT, on SQLite.</source>
        <translation>在 SQLite 上创建为 STRICT 表。</translation>
    </message>
    <message>
        <source>Creates the table WITHOUT ROWID, on SQLite.</source>
        <translation>在 SQLite 上创建为 WITHOUT ROWID 表。</translation>
    </message>
    <message>
        <source>When a change is blocked, the table may be dropped and made anew.</source>
        <translation>变更受阻时，允许删除该表并重新创建。</translation>
    </message>
    <message>
        <source>This declaration makes nothing in the database.</source>
        <translation>此声明不在数据库中创建任何对象。</translation>
    </message>
    <message>
        <source>Names the enum&apos;s type, as name or namespace.name.</source>
        <translation>指定枚举的类型名，形式为 name 或 namespace.name。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>The file is empty, so it declares no tables. Add an interface, or import a database.</source>
        <translation>文件为空，未声明任何表。请添加接口，或导入数据库。</translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an exported constant that calls model().</source>
        <translation>文件未声明任何表。表是调用 model() 的导出常量。</translation>
    </message>
    <message>
        <source>The file declares no tables. In the Atomo profile, a table is an exported interface that schema.models lists; the plain profile needs no list.</source>
        <translation>文件未声明任何表。在 Atomo 配置下，表是 schema.models 中列出的导出接口；plain 配置则无需列出。</translation>
    </message>
    <message>
        <source>The file declares no tables. A table is an interface with an id field or an annotation.</source>
        <translation>文件未声明任何表。表是带有 id 字段或注解的接口。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 重复出现。</translation>
    </message>
    <message>
        <source>Remove this one</source>
        <translation>移除此项</translation>
    </message>
    <message>
        <source>%1 belongs in an enum.</source>
        <translation>%1 应写在枚举中。</translation>
    </message>
    <message>
        <source>A parenthesis, bracket or quote in %1 is not closed on its line.</source>
        <translation>%1 中的圆括号、方括号或引号未在本行闭合。</translation>
    </message>
    <message>
        <source>%1 must hold exactly one SQL expression, but SQL goes on after its closing parenthesis.</source>
        <translation>%1 必须恰好包含一个 SQL 表达式，但其右括号之后还有 SQL。</translation>
    </message>
    <message>
        <source>WHERE needs a condition after it.</source>
        <translation>WHERE 之后需要条件。</translation>
    </message>
    <message>
        <source>%1 needs an argument, as in %2.</source>
        <translation>%1 需要参数，例如 %2。</translation>
    </message>
    <message>
        <source>%1 does not take &quot;%2&quot;. Write it as in %3.</source>
        <translation>%1 不接受“%2”。请按 %3 的形式书写。</translation>
    </message>
    <message>
        <source>The option %1 is given twice.</source>
        <translation>选项 %1 重复出现。</translation>
    </message>
    <message>
        <source>The option %1 needs a colon and a value.</source>
        <translation>选项 %1 需要冒号和值。</translation>
    </message>
    <message>
        <source>The option %1 takes no value.</source>
        <translation>选项 %1 不接受值。</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <translation>%1 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one name. A name with spaces or punctuation needs double quotes.</source>
        <translation>“%1”不是单个名称。含空格或标点的名称需加双引号。</translation>
    </message>
    <message>
        <source>This file has no interface %1, so Atomo makes no table of it.</source>
        <translation>此文件中没有接口 %1，因此 Atomo 不会为其建表。</translation>
    </message>
    <message>
        <source>defineModel needs an interface %1 in this file.</source>
        <translation>defineModel 要求此文件中有接口 %1。</translation>
    </message>
    <message>
        <source>With this import and no defineModel, Atomo looks for model() calls and makes no table of any interface. Mortise reads the interfaces.</source>
        <translation>有此导入而没有 defineModel 时，Atomo 会查找 model() 调用，不为任何接口建表。Mortise 会读取这些接口。</translation>
    </message>
    <message>
        <source>Atomo sees this object only when it is spelt &quot;export const schema = {&quot;, and so makes no tables. Mortise reads it.</source>
        <translation>只有写成“export const schema = {”时 Atomo 才能识别此对象，因此它不会建表。Mortise 会读取此对象。</translation>
    </message>
    <message>
        <source>Atomo rejects &quot;as&quot; after the schema object. Mortise reads it.</source>
        <translation>Atomo 不接受 schema 对象之后的“as”。Mortise 可以读取。</translation>
    </message>
    <message>
        <source>%1 is not a key of schema.models, so Atomo makes no table of it.</source>
        <translation>%1 不是 schema.models 的键，因此 Atomo 不会为其建表。</translation>
    </message>
    <message>
        <source>Atomo makes no table of %1: a model must be exported, and not be named …Input or …Command.</source>
        <translation>Atomo 不会为 %1 建表：模型必须导出，且不能命名为 …Input 或 …Command。</translation>
    </message>
    <message>
        <source>Atomo ignores &quot;extends&quot;, so the inherited members get no column.</source>
        <translation>Atomo 会忽略“extends”，因此继承的成员没有对应的列。</translation>
    </message>
    <message>
        <source>After a member, this also makes Atomo index that member on its own. Move it to a line of its own.</source>
        <translation>写在成员之后时，Atomo 还会为该成员单独建索引。请将其移到单独一行。</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its type holds a &quot;|&quot;. Use a single type, with &quot;?&quot; if it is optional.</source>
        <translation>Atomo 不会为 %1 建列，因为其类型含有“|”。请使用单一类型，可空时加“?”。</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because its name is quoted.</source>
        <translation>Atomo 不会为 %1 建列，因为其名称带引号。</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because it has no type.</source>
        <translation>Atomo 不会为 %1 建列，因为它没有类型。</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a space stands before its colon.</source>
        <translation>Atomo 不会为 %1 建列，因为其冒号前有空格。</translation>
    </message>
    <message>
        <source>Remove the space</source>
        <translation>删除空格</translation>
    </message>
    <message>
        <source>Atomo makes id a TEXT column, whatever its type.</source>
        <translation>无论 id 是什么类型，Atomo 都将其建为 TEXT 列。</translation>
    </message>
    <message>
        <source>Atomo stops at the first &quot;}&quot; in an interface, so it makes no column of %1. Mortise does.</source>
        <translation>Atomo 读到接口中的第一个“}”即停止，因此不会为 %1 建列。Mortise 则会。</translation>
    </message>
    <message>
        <source>Atomo makes no column of %1, because a comma parts it from the member before. Mortise does.</source>
        <translation>Atomo 不会为 %1 建列，因为它与前一个成员以逗号分隔。Mortise 则会。</translation>
    </message>
    <message>
        <source>Atomo takes the comma for part of the type, and so makes %1 a JSONB column with no default.</source>
        <translation>Atomo 将逗号视为类型的一部分，因此把 %1 建为无默认值的 JSONB 列。</translation>
    </message>
    <message>
        <source>Atomo misses the enum %1 and makes %2 a JSONB column; Mortise makes it TEXT. End each &quot;export type&quot; above it with &quot;;&quot;, and put each enum&apos;s &quot;}&quot; on a line of its own.</source>
        <translation>Atomo 识别不到枚举 %1，会把 %2 建为 JSONB 列；Mortise 则建为 TEXT。请以“;”结束其上方的每个“export type”，并将每个枚举的“}”单独放在一行。</translation>
    </message>
    <message>
        <source>Atomo stores %1 as TEXT, and the database does not enforce the values of %2.</source>
        <translation>Atomo 将 %1 存储为 TEXT，数据库不会强制限定 %2 的取值。</translation>
    </message>
    <message>
        <source>Atomo does not know the type %1, and makes %2 a JSONB column with no default.</source>
        <translation>Atomo 不识别类型 %1，会把 %2 建为无默认值的 JSONB 列。</translation>
    </message>
    <message>
        <source>Atomo also makes columns of the members inside %1. Mortise makes one JSONB column.</source>
        <translation>Atomo 还会为 %1 内部的成员建列。Mortise 只建一个 JSONB 列。</translation>
    </message>
    <message>
        <source>Atomo makes the key a TEXT column, whatever its type.</source>
        <translation>无论主键是什么类型，Atomo 都将其建为 TEXT 列。</translation>
    </message>
    <message>
        <source>%1() needs a string.</source>
        <translation>%1() 需要字符串。</translation>
    </message>
    <message>
        <source>The values of this select() are not a list of strings, so they make no check.</source>
        <translation>此 select() 的值不是字符串列表，因此不会生成检查约束。</translation>
    </message>
    <message>
        <source>The modifier .%1() has no effect on the database.</source>
        <translation>修饰符 .%1() 对数据库没有影响。</translation>
    </message>
    <message>
        <source>.%1() makes a check only with a whole number.</source>
        <translation>.%1() 只有使用整数时才会生成检查约束。</translation>
    </message>
    <message>
        <source>Atomo gives the key a random default, and ignores this one.</source>
        <translation>Atomo 会为主键设置随机默认值，并忽略此默认值。</translation>
    </message>
    <message>
        <source>This default is not a literal of the field&apos;s type, so the column cannot have it. For SQL, use .defaultSql().</source>
        <translation>此默认值不是该字段类型的字面量，无法用于该列。如需 SQL，请使用 .defaultSql()。</translation>
    </message>
    <message>
        <source>%1 gets no column, because it does not begin with one of: %2.</source>
        <translation>%1 没有对应的列，因为它不以下列之一开头：%2。</translation>
    </message>
    <message>
        <source>model() needs an object with &quot;fields&quot; as its second argument.</source>
        <translation>model() 的第二个参数须是含有“fields”的对象。</translation>
    </message>
    <message>
        <source>Only an object constant of this file can be spread here, and only once.</source>
        <translation>此处只能展开本文件中的对象常量，且只能展开一次。</translation>
    </message>
    <message>
        <source>Atomo rejects the chained form model(…).field(…). Write model(&apos;table&apos;, { fields: { … } }) to use this file with Atomo.</source>
        <translation>Atomo 不接受链式写法 model(…).field(…)。要在 Atomo 中使用此文件，请写作 model(&apos;table&apos;, { fields: { … } })。</translation>
    </message>
    <message>
        <source>%1 has two keys: in Atomo, both .id() and the name id make one.</source>
        <translation>%1 有两个主键：在 Atomo 中，.id() 和名称 id 都会生成主键。</translation>
    </message>
    <message>
        <source>constraints must be a list of unique(), index() and check().</source>
        <translation>constraints 必须是由 unique()、index() 和 check() 组成的列表。</translation>
    </message>
    <message>
        <source>An index takes only .where().</source>
        <translation>索引只接受 .where()。</translation>
    </message>
    <message>
        <source>The list of %1 is empty.</source>
        <translation>%1 的列表为空。</translation>
    </message>
    <message>
        <source>Atomo reads SQL correctly only from a quoted string with no backslash. Mortise applies it as it is meant.</source>
        <translation>Atomo 只能从带引号且不含反斜杠的字符串中正确读取 SQL。Mortise 会按其本意应用。</translation>
    </message>
    <message>
        <source>A file cannot use both defineModel and model(). Keep to one of them.</source>
        <translation>同一文件不能同时使用 defineModel 和 model()。请只用其中一种。</translation>
    </message>
    <message>
        <source>%1 is declared twice.</source>
        <translation>%1 重复声明。</translation>
    </message>
    <message>
        <source>%1 is not exported, so Atomo makes no table of it.</source>
        <translation>%1 未导出，因此 Atomo 不会为其建表。</translation>
    </message>
    <message>
        <source>The default %1 is not one of the field&apos;s values: %2.</source>
        <translation>默认值 %1 不在该字段的取值之中：%2。</translation>
    </message>
    <message>
        <source>%1 can have only one of a default, @noDefault, numbering and @generated.</source>
        <translation>%1 只能使用默认值、@noDefault、自增和 @generated 中的一种。</translation>
    </message>
    <message>
        <source>A column cannot have this name. Give it another with @column.</source>
        <translation>列不能使用此名称。请用 @column 另行命名。</translation>
    </message>
    <message>
        <source>%1 has a duplicate field %2.</source>
        <translation>%1 有重复的字段 %2。</translation>
    </message>
    <message>
        <source>The fields %1 and %2 give the duplicate column %3. Rename one, or give it a @column.</source>
        <translation>字段 %1 和 %2 生成了重复的列 %3。请重命名其中一个，或为其添加 @column。</translation>
    </message>
    <message>
        <source>Only a number field can be numbered by the database, and %1 is not one.</source>
        <translation>只有 number 字段才能由数据库自增，而 %1 不是。</translation>
    </message>
    <message>
        <source>%1 is generated, so it cannot have a @backfill.</source>
        <translation>%1 是生成列，不能使用 @backfill。</translation>
    </message>
    <message>
        <source>There is no annotation %1.</source>
        <translation>不存在注解 %1。</translation>
    </message>
    <message>
        <source>There is no annotation %1, so it has no effect.</source>
        <translation>不存在注解 %1，因此它不起作用。</translation>
    </message>
    <message>
        <source>An annotation inside an inline object type has no effect: the whole object is one JSON column.</source>
        <translation>内联对象类型中的注解不起作用：整个对象是一个 JSON 列。</translation>
    </message>
    <message>
        <source>%1 belongs to no field. Put it after a field, or on the line above one.</source>
        <translation>%1 不属于任何字段。请将其放在字段之后，或字段的上一行。</translation>
    </message>
    <message>
        <source>%1 belongs to no model, so it has no effect. Put it inside the model&apos;s braces.</source>
        <translation>%1 不属于任何模型，因此不起作用。请将其放入模型的花括号内。</translation>
    </message>
    <message>
        <source>Begin the block as in &quot;@atomo constraints Model&quot;.</source>
        <translation>请以“@atomo constraints Model”的形式开始该块。</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>不存在模型 %1。</translation>
    </message>
    <message>
        <source>A constraints block has no key &quot;%1&quot;.</source>
        <translation>constraints 块没有键“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1:&quot; needs a value after it.</source>
        <translation>“%1:”之后需要值。</translation>
    </message>
    <message>
        <source>Write a default as in &quot;default: field = sql&quot;.</source>
        <translation>默认值请写作“default: field = sql”。</translation>
    </message>
    <message>
        <source>The field %1 has a default already.</source>
        <translation>字段 %1 已有默认值。</translation>
    </message>
    <message>
        <source>%1 has no field %2.</source>
        <translation>%1 没有字段 %2。</translation>
    </message>
    <message>
        <source>declared, but Atomo does not create it</source>
        <translation>已声明，但 Atomo 不会创建</translation>
    </message>
    <message>
        <source>Atomo ignores %1 here; Mortise applies it.</source>
        <translation>Atomo 会忽略此处的 %1；Mortise 会应用它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of an index method.</source>
        <translation>“%1”不是索引方法的名称。</translation>
    </message>
    <message>
        <source>A unique constraint takes only fields: no expression, method or WHERE. Leave out &quot;constraint&quot; and &quot;deferrable&quot; to get a unique index.</source>
        <translation>唯一约束只接受字段，不能有表达式、方法或 WHERE。去掉“constraint”和“deferrable”即可得到唯一索引。</translation>
    </message>
    <message>
        <source>Write a storage parameter as in fillfactor=70.</source>
        <translation>存储参数请写作 fillfactor=70 的形式。</translation>
    </message>
    <message>
        <source>Name one target: Model, Model.field, or &quot;table: name&quot; for a table that the file does not declare.</source>
        <translation>请指定一个目标：Model、Model.field，或对文件中未声明的表使用“table: name”。</translation>
    </message>
    <message>
        <source>An enum is stored as text, so this member is stored as &apos;%1&apos;, not as its value.</source>
        <translation>枚举以文本存储，因此该成员存储为 &apos;%1&apos;，而不是其值。</translation>
    </message>
    <message>
        <source>The field %1 has no type, so it is stored as JSON.</source>
        <translation>字段 %1 没有类型，因此存储为 JSON。</translation>
    </message>
    <message>
        <source>This type cannot be told, so the field is stored as JSON. Give it a @type.</source>
        <translation>无法判断此类型，因此该字段存储为 JSON。请为其添加 @type。</translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation>不存在类型 %1。</translation>
    </message>
    <message>
        <source>The type %1 is not declared in these files, so the field is stored as JSON. Give it a @type to choose the column&apos;s type.</source>
        <translation>这些文件中未声明类型 %1，因此该字段存储为 JSON。可添加 @type 来指定列的类型。</translation>
    </message>
    <message>
        <source>The foreign key&apos;s columns (%1) do not pair with those it refers to (%2).</source>
        <translation>外键的列（%1）与其引用的列（%2）不对应。</translation>
    </message>
    <message>
        <source>%1 is not a table, so %2 cannot refer to it.</source>
        <translation>%1 不是表，因此 %2 不能引用它。</translation>
    </message>
    <message>
        <source>%1 has no primary key to refer to. Name a unique field, as in %1.field.</source>
        <translation>%1 没有可引用的主键。请指定唯一字段，例如 %1.field。</translation>
    </message>
    <message>
        <source>A foreign key must refer to unique columns, and %1 declares no unique index on (%2).</source>
        <translation>外键必须引用唯一列，而 %1 未在 (%2) 上声明唯一索引。</translation>
    </message>
    <message>
        <source>onDelete: setNull fails on every delete, because %1 is required.</source>
        <translation>%1 为必填，因此 onDelete: setNull 在每次删除时都会失败。</translation>
    </message>
    <message>
        <source>%1 is text, but refers to a uuid. Give it @type(uuid).</source>
        <translation>%1 是文本，却引用了 uuid。请为其添加 @type(uuid)。</translation>
    </message>
    <message>
        <source>%1 has another type than %2.%3, which it refers to.</source>
        <translation>%1 与其引用的 %2.%3 类型不同。</translation>
    </message>
    <message>
        <source>This is not exactly one SQL type: %1</source>
        <translation>这不是单个 SQL 类型：%1</translation>
    </message>
    <message>
        <source>This is not an operator class, an order or a collation: %1</source>
        <translation>这不是操作符类、排序方向或排序规则：%1</translation>
    </message>
    <message>
        <source>This is not a partition key: %1</source>
        <translation>这不是分区键：%1</translation>
    </message>
    <message>
        <source>This is not exactly one SQL expression: %1</source>
        <translation>这不是单个 SQL 表达式：%1</translation>
    </message>
    <message>
        <source>it is empty, or holds a zero character.</source>
        <translation>内容为空，或含有零字符。</translation>
    </message>
    <message>
        <source>A default cannot use the column %1. Put text in single quotes, or use @backfill to fill existing rows from a column.</source>
        <translation>默认值不能使用列 %1。文本请加单引号，或用 @backfill 从某列回填现有行。</translation>
    </message>
    <message>
        <source>The table %1 declares no column %2.</source>
        <translation>表 %1 未声明列 %2。</translation>
    </message>
    <message>
        <source>SQL names columns, not fields, and the table %1 has no column %2.</source>
        <translation>SQL 中应使用列名而非字段名，而表 %1 没有列 %2。</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>改为 %1</translation>
    </message>
    <message>
        <source>Insert %1</source>
        <translation>插入 %1</translation>
    </message>
    <message>
        <source>There is no TypeScript file for the import &quot;%1&quot;. Check its path.</source>
        <translation>导入“%1”没有对应的 TypeScript 文件。请检查其路径。</translation>
    </message>
    <message>
        <source>The name %1 is used twice. Choose another.</source>
        <translation>名称 %1 被重复使用。请另选一个。</translation>
    </message>
    <message>
        <source>Atomo skips this, because the name %1 is taken. Mortise names it %2.</source>
        <translation>名称 %1 已被占用，因此 Atomo 会跳过此项。Mortise 将其命名为 %2。</translation>
    </message>
    <message>
        <source>Interfaces inside a TypeScript namespace make no tables. Move them to the top level.</source>
        <translation>TypeScript 命名空间内的接口不会生成表。请将其移到顶层。</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>您是指 %1 吗？</translation>
    </message>
    <message>
        <source>The models %1 and %2 give the duplicate table %3. Give one of them another name.</source>
        <translation>模型 %1 和 %2 生成了重复的表 %3。请为其中一个另取名称。</translation>
    </message>
    <message>
        <source>A table cannot be named %1. Names that begin with _mortise_ are reserved.</source>
        <translation>表不能命名为 %1。以 _mortise_ 开头的名称是保留名称。</translation>
    </message>
    <message>
        <source>Atomo has its own table %1. Where that was made first, it mixes with this model.</source>
        <translation>Atomo 自带表 %1。如果该表先被创建，就会与此模型混在一起。</translation>
    </message>
    <message>
        <source>A table or another enum is named %1 already. Give this one another name with @@enum.</source>
        <translation>已有表或其他枚举名为 %1。请用 @@enum 为此枚举另取名称。</translation>
    </message>
    <message>
        <source>Atomo rejects a spread or a shorthand here. Write out &quot;key: value&quot;.</source>
        <translation>Atomo 不接受此处的展开或简写。请完整写出“key: value”。</translation>
    </message>
    <message>
        <source>The key %1 is given twice.</source>
        <translation>键 %1 重复出现。</translation>
    </message>
    <message>
        <source>This must be a string that is not empty.</source>
        <translation>此处必须是非空字符串。</translation>
    </message>
    <message>
        <source>Atomo ignores primaryKey: the key is the field id, if there is one.</source>
        <translation>Atomo 会忽略 primaryKey：主键是字段 id（如果有）。</translation>
    </message>
    <message>
        <source>Only &quot;key: value&quot; is read here, so this has no effect on the database.</source>
        <translation>此处只读取“key: value”，因此这对数据库没有影响。</translation>
    </message>
    <message>
        <source>%1 has no column for %2, so these rules make no check.</source>
        <translation>%1 没有与 %2 对应的列，因此这些规则不会生成检查约束。</translation>
    </message>
    <message>
        <source>Atomo makes nothing in the database of the rule &quot;%1&quot;.</source>
        <translation>Atomo 不会为规则“%1”在数据库中创建任何对象。</translation>
    </message>
    <message>
        <source>A belongsTo relationship needs a model.</source>
        <translation>belongsTo 关系需要指定模型。</translation>
    </message>
    <message>
        <source>Atomo lets builtins extend only the table users.</source>
        <translation>Atomo 只允许 builtins 扩展 users 表。</translation>
    </message>
    <message>
        <source>This must be one @@unique, @@index or @@check.</source>
        <translation>此处必须是单个 @@unique、@@index 或 @@check。</translation>
    </message>
    <message>
        <source>Atomo does not start with a NOT NULL column in builtins.</source>
        <translation>builtins 中有 NOT NULL 列时，Atomo 无法启动。</translation>
    </message>
    <message>
        <source>This type refers to itself, or is nested deeper than the limit of %1 levels.</source>
        <translation>此类型引用了自身，或嵌套超过了 %1 层的限制。</translation>
    </message>
    <message>
        <source>The members of %1 cannot be told. Declare it as an interface, in this file or in one that it imports by a relative path.</source>
        <translation>无法判断 %1 的成员。请在本文件或通过相对路径导入的文件中将其声明为接口。</translation>
    </message>
    <message>
        <source>These keys cannot be told. List them as string literals.</source>
        <translation>无法判断这些键。请以字符串字面量列出。</translation>
    </message>
    <message>
        <source>%1 states its primary key twice. Keep one of @id, @@id and @@noKey.</source>
        <translation>%1 重复声明了主键。@id、@@id 和 @@noKey 只能保留一个。</translation>
    </message>
    <message>
        <source>The key lists %1 twice.</source>
        <translation>键中重复列出了 %1。</translation>
    </message>
    <message>
        <source>A table with @@withoutRowId needs a primary key.</source>
        <translation>带有 @@withoutRowId 的表需要主键。</translation>
    </message>
    <message>
        <source>A comma is missing before %1.</source>
        <translation>%1 之前缺少逗号。</translation>
    </message>
    <message>
        <source>The rule %1 does not suit the type of %2, so it makes no check. Atomo does not start with it.</source>
        <translation>规则 %1 不适用于 %2 的类型，因此不会生成检查约束。Atomo 会因此无法启动。</translation>
    </message>
    <message>
        <source>%1 cannot be used here, because Atomo makes no column of it.</source>
        <translation>此处不能使用 %1，因为 Atomo 不会为其建列。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MB.</source>
        <translation>文件超过了 16 MB 的大小限制。</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>嵌套超过了 %1 层的限制。</translation>
    </message>
    <message>
        <source>The file cannot be read as TypeScript. Check that it is the right one.</source>
        <translation>无法将该文件作为 TypeScript 读取。请确认文件无误。</translation>
    </message>
    <message>
        <source>Syntax error: a line break or &quot;;&quot; is missing in what begins here.</source>
        <translation>语法错误：从此处开始的内容缺少换行或“;”。</translation>
    </message>
    <message>
        <source>Syntax error: a name or a type is missing.</source>
        <translation>语法错误：缺少名称或类型。</translation>
    </message>
    <message>
        <source>Syntax error at &quot;%1&quot;.</source>
        <translation>“%1”处有语法错误。</translation>
    </message>
    <message>
        <source>Syntax error: &quot;%1&quot; is missing.</source>
        <translation>语法错误：缺少“%1”。</translation>
    </message>
    <message>
        <source>Syntax error: this &quot;{&quot; is never closed.</source>
        <translation>语法错误：此“{”未闭合。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2 上的 %1</translation>
    </message>
    <message>
        <source>Imported by Mortise from %1.</source>
        <translation>由 Mortise 从 %1 导入。</translation>
    </message>
    <message>
        <source>--backfill names %1, which the schema file does not declare.</source>
        <translation>--backfill 指定了 %1，但结构文件未声明它。</translation>
    </message>
    <message>
        <source>Write table.column=SQL, with the names as the database spells them.</source>
        <translation>请写作 table.column=SQL，并使用数据库中的名称。</translation>
    </message>
    <message>
        <source>The backfill of %1 is not one SQL expression: %2</source>
        <translation>%1 的回填不是单个 SQL 表达式：%2</translation>
    </message>
    <message>
        <source>The rows that table %1 had cannot be brought back.</source>
        <translation>表 %1 原有的行无法恢复。</translation>
    </message>
    <message>
        <source>The values that column %1 had cannot be brought back.</source>
        <translation>列 %1 原有的值无法恢复。</translation>
    </message>
    <message>
        <source>Column %1 gets its old type by a plain cast, which does not undo @using(%2).</source>
        <translation>列 %1 通过普通类型转换恢复为原类型，这不会撤销 @using(%2)。</translation>
    </message>
    <message>
        <source>Column %1 comes back optional, since its rows have no value.</source>
        <translation>列 %1 将恢复为可空列，因为各行没有值。</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because it relies on other changes in this plan (%2). The database checks them when the step runs.</source>
        <translation>无法预先针对 %1 检查各行，因为它依赖此计划中的其他变更（%2）。数据库会在执行该步骤时检查。</translation>
    </message>
    <message>
        <source>the database rejects the SQL for %1: %2. Correct it in the schema file.</source>
        <translation>数据库拒绝了 %1 的 SQL：%2。请在结构文件中修正。</translation>
    </message>
    <message>
        <source>This user cannot apply the plan: %1</source>
        <translation>此用户无法应用该计划：%1</translation>
    </message>
    <message>
        <source>cannot make column %1.%2 required: some rows have no value. Give them one, backfill it with @backfill(…) or --backfill, or keep it optional.</source>
        <translation>无法将列 %1.%2 设为必填：部分行没有值。请为这些行赋值，用 @backfill(…) 或 --backfill 回填，或保持可空。</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 fails for some rows. Mend those rows or the expression %3.</source>
        <translation>%1.%2 的回填在部分行上失败。请修正这些行或表达式 %3。</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives NULL or fails for some rows. Mend those rows, or give the expression %3 a fallback with COALESCE.</source>
        <translation>%1.%2 的回填在部分行上得到 NULL 或失败。请修正这些行，或用 COALESCE 为表达式 %3 提供备用值。</translation>
    </message>
    <message>
        <source>some values of %1.%2 are not in enum %3. Change those rows, add the values to the enum, or map them with @using(…).</source>
        <translation>%1.%2 的部分值不在枚举 %3 中。请修改这些行，将这些值加入枚举，或用 @using(…) 映射。</translation>
    </message>
    <message>
        <source>cannot remove %1 from enum %2: rows of %3.%4 hold it. Change those rows, or keep the value.</source>
        <translation>无法从枚举 %2 中移除 %1：%3.%4 中仍有行使用该值。请修改这些行，或保留该值。</translation>
    </message>
    <message>
        <source>cannot make %1 unique in %2 (%3): some rows share a value. Change or delete the duplicates, or limit the index with WHERE.</source>
        <translation>无法将 %2 中的 %1 设为唯一（%3）：部分行的值重复。请修改或删除重复行，或用 WHERE 限定索引范围。</translation>
    </message>
    <message>
        <source>cannot make %1 the primary key of %2 (%3): some rows share a value. Change or delete the duplicates.</source>
        <translation>无法将 %1 设为 %2 的主键（%3）：部分行的值重复。请修改或删除重复行。</translation>
    </message>
    <message>
        <source>some rows of %1 break the check %2: %3. Change those rows, or the check.</source>
        <translation>%1 的部分行违反检查约束 %2：%3。请修改这些行或该约束。</translation>
    </message>
    <message>
        <source>some rows of %1 break the foreign key %2: their %3 matches no row of %4. Change or delete those rows, or add the missing ones.</source>
        <translation>%1 的部分行违反外键 %2：其 %3 在 %4 中没有匹配的行。请修改或删除这些行，或补上缺失的行。</translation>
    </message>
    <message>
        <source>cannot add required column %1: the table has rows, and they would have no value. Make it optional, give it a default with @default(…), or backfill it with @backfill(…) or --backfill &apos;%1=SQL&apos;.</source>
        <translation>无法添加必填列 %1：表中已有行，它们将没有值。请将其设为可空，用 @default(…) 设置默认值，或用 @backfill(…) 或 --backfill &apos;%1=SQL&apos; 回填。</translation>
    </message>
    <message>
        <source>cannot drop %1: the foreign key %2 refers to it. Declare %1, or remove that key too.</source>
        <translation>无法删除 %1：外键 %2 引用了它。请声明 %1，或一并删除该外键。</translation>
    </message>
    <message>
        <source>The undeclared column %1 is required and has no default, so inserts that leave it out will fail. Declare it, rename it with @was, or drop it with --prune.</source>
        <translation>未声明的列 %1 为必填且没有默认值，省略该列的插入将会失败。请声明它，用 @was 重命名，或用 --prune 删除。</translation>
    </message>
    <message>
        <source>Once the backfill of %1 ends, inserts that leave the column out will fail. To keep filling them until your code sets it, pass --keep-fill-trigger.</source>
        <translation>%1 的回填结束后，省略该列的插入将会失败。若要继续自动填充，直到您的代码为其赋值，请指定 --keep-fill-trigger。</translation>
    </message>
    <message>
        <source>The backfill of %1 will fire these triggers for every row: %2. To suppress them for the backfill alone, pass --suppress-triggers.</source>
        <translation>%1 的回填将对每一行触发以下触发器：%2。若要仅对回填禁用它们，请指定 --suppress-triggers。</translation>
    </message>
    <message>
        <source>The backfill of %1 is still open, and its trigger fills new rows. End it with &apos;mortise backfill finish&apos;, or undo it with &apos;mortise backfill abort&apos;.</source>
        <translation>%1 的回填尚未结束，其触发器仍在填充新行。请用 &apos;mortise backfill finish&apos; 完成，或用 &apos;mortise backfill abort&apos; 撤销。</translation>
    </message>
    <message>
        <source>the backfill expression of %1 has changed: it began with %2 and is now %3. Go back to the first, undo it with &apos;mortise backfill abort&apos;, or pass --force to fill the remaining rows with the new one.</source>
        <translation>%1 的回填表达式已改变：开始时为 %2，现在为 %3。请改回原表达式，用 &apos;mortise backfill abort&apos; 撤销，或指定 --force 以新表达式填充剩余的行。</translation>
    </message>
    <message>
        <source>cannot change %1 while the backfill of %2 is open. Run &apos;mortise backfill finish&apos; or &apos;mortise backfill abort&apos; first.</source>
        <translation>%2 的回填尚未结束，无法修改 %1。请先运行 &apos;mortise backfill finish&apos; 或 &apos;mortise backfill abort&apos;。</translation>
    </message>
    <message>
        <source>Mortise plan for %1, format %2</source>
        <translation>适用于 %1 的 Mortise 计划，格式 %2</translation>
    </message>
    <message>
        <source>Target: %1</source>
        <translation>目标：%1</translation>
    </message>
    <message>
        <source>Starting schema: %1</source>
        <translation>初始结构：%1</translation>
    </message>
    <message>
        <source>Steps reviewed: %1 of %2</source>
        <translation>已审阅步骤：%1/%2</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已排除：%1</translation>
    </message>
    <message>
        <source>This plan is blocked, so this file holds no statement.</source>
        <translation>此计划受阻，因此本文件不含任何语句。</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>第 %1 步：%2</translation>
    </message>
    <message>
        <source>Lock: %1, which blocks reads and writes</source>
        <translation>锁：%1，阻塞读写</translation>
    </message>
    <message>
        <source>Lock: %1, which blocks writes</source>
        <translation>锁：%1，阻塞写入</translation>
    </message>
    <message>
        <source>Lock: %1, which lets reads and writes go on</source>
        <translation>锁：%1，不阻塞读写</translation>
    </message>
    <message>
        <source>Hazards: %1</source>
        <translation>风险：%1</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>已审阅</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>There is nothing to change.</source>
        <translation>无需任何变更。</translation>
    </message>
    <message>
        <source>about %1 row</source>
        <translation>约 %1 行</translation>
    </message>
    <message>
        <source>about %1 rows</source>
        <translation>约 %1 行</translation>
    </message>
    <message>
        <source>Updates %1 in short batches; reads and writes continue.</source>
        <translation>分小批更新 %1；读写不受阻塞。</translation>
    </message>
    <message>
        <source>Blocks reads and writes while it rewrites %1.</source>
        <translation>重写 %1 期间阻塞读写。</translation>
    </message>
    <message>
        <source>Blocks reads and writes while it scans %1.</source>
        <translation>扫描 %1 期间阻塞读写。</translation>
    </message>
    <message>
        <source>Blocks reads and writes of %1 for a moment.</source>
        <translation>短暂阻塞 %1 的读写。</translation>
    </message>
    <message>
        <source>Blocks writes while it rewrites %1.</source>
        <translation>重写 %1 期间阻塞写入。</translation>
    </message>
    <message>
        <source>Blocks writes while it scans %1.</source>
        <translation>扫描 %1 期间阻塞写入。</translation>
    </message>
    <message>
        <source>Blocks writes to %1 for a moment.</source>
        <translation>短暂阻塞 %1 的写入。</translation>
    </message>
    <message>
        <source>Scans %1; reads and writes continue.</source>
        <translation>扫描 %1；读写不受阻塞。</translation>
    </message>
    <message>
        <source>Reads and writes of %1 continue.</source>
        <translation>%1 的读写不受阻塞。</translation>
    </message>
    <message>
        <source>scans table</source>
        <translation>扫描表</translation>
    </message>
    <message>
        <source>rewrites table</source>
        <translation>重写表</translation>
    </message>
    <message>
        <source>updates rows</source>
        <translation>更新行</translation>
    </message>
    <message>
        <source>checks rows</source>
        <translation>检查行</translation>
    </message>
    <message>
        <source>fires triggers</source>
        <translation>触发触发器</translation>
    </message>
    <message>
        <source>breaks old code</source>
        <translation>不兼容旧代码</translation>
    </message>
    <message>
        <source>destroys data</source>
        <translation>销毁数据</translation>
    </message>
    <message>
        <source>Locks no table that is in use.</source>
        <translation>不锁定任何正在使用的表。</translation>
    </message>
    <message>
        <source>Blocks other writers until its transaction ends.</source>
        <translation>在其事务结束前阻塞其他写入。</translation>
    </message>
    <message>
        <source>There is too little disk space for a copy: it needs about %1, and %2 has %3 free.</source>
        <translation>磁盘空间不足，无法创建副本：约需 %1，而 %2 仅剩 %3。</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk, or leave the rows out with --schema-only.</source>
        <translation>请将 TMPDIR 设为更大磁盘上的文件夹，或用 --schema-only 跳过行数据。</translation>
    </message>
    <message>
        <source>%1 (from %2)</source>
        <translation>%1（来自 %2）</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>主机</translation>
    </message>
    <message>
        <source>The local socket</source>
        <translation>本地套接字</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>The user&apos;s name</source>
        <translation>与用户名相同</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Your login name</source>
        <translation>您的登录名</translation>
    </message>
    <message>
        <source>TLS mode</source>
        <translation>TLS 模式</translation>
    </message>
    <message>
        <source>Root certificate</source>
        <translation>根证书</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>客户端证书</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>客户端密钥</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>服务</translation>
    </message>
    <message>
        <source>A name in pg_service.conf</source>
        <translation>pg_service.conf 中的名称</translation>
    </message>
    <message>
        <source>This is not a valid PostgreSQL address.</source>
        <translation>这不是有效的 PostgreSQL 地址。</translation>
    </message>
    <message>
        <source>Write it as postgresql://user@host:5432/database, or fill in the fields.</source>
        <translation>请写作 postgresql://user@host:5432/database，或填写各项。</translation>
    </message>
    <message>
        <source>There is no PostgreSQL server in %1.</source>
        <translation>%1 中没有 PostgreSQL 服务器。</translation>
    </message>
    <message>
        <source>Name the folder that holds initdb and postgres.</source>
        <translation>请指定 initdb 和 postgres 所在的文件夹。</translation>
    </message>
    <message>
        <source>No PostgreSQL server is installed on this computer: initdb was not found.</source>
        <translation>本机未安装 PostgreSQL 服务器：找不到 initdb。</translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql&apos;, or put the server&apos;s bin folder on the PATH.</source>
        <translation>请安装软件包 &apos;postgresql&apos;，或将服务器的 bin 文件夹加入 PATH。</translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not become ready in time.</source>
        <translation>私有 PostgreSQL 服务器未能及时就绪。</translation>
    </message>
    <message>
        <source>%1 could not make a private PostgreSQL cluster.</source>
        <translation>%1 无法创建私有 PostgreSQL 集簇。</translation>
    </message>
    <message>
        <source>The PostgreSQL program %1 was not found.</source>
        <translation>找不到 PostgreSQL 程序 %1。</translation>
    </message>
    <message>
        <source>Install the package &apos;postgresql-client&apos;, or put the program on the PATH.</source>
        <translation>请安装软件包 &apos;postgresql-client&apos;，或将该程序加入 PATH。</translation>
    </message>
    <message>
        <source>The private PostgreSQL server did not start.</source>
        <translation>私有 PostgreSQL 服务器未能启动。</translation>
    </message>
    <message>
        <source>it holds an SQL comment</source>
        <translation>含有 SQL 注释</translation>
    </message>
    <message>
        <source>it holds a semicolon</source>
        <translation>含有分号</translation>
    </message>
    <message>
        <source>it holds the parameter %1</source>
        <translation>含有参数 %1</translation>
    </message>
    <message>
        <source>it is a list</source>
        <translation>这是一个列表</translation>
    </message>
    <message>
        <source>it goes on after its closing parenthesis</source>
        <translation>右括号之后还有内容</translation>
    </message>
    <message>
        <source>it holds a NUL character</source>
        <translation>含有 NUL 字符</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>内容为空</translation>
    </message>
    <message>
        <source>it has more than %1 operators</source>
        <translation>运算符超过 %1 个</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Correct the SQL there.</source>
        <translation>请修正该处的 SQL。</translation>
    </message>
    <message>
        <source>psql&apos;s backslash commands are not SQL</source>
        <translation>psql 的反斜杠命令不是 SQL</translation>
    </message>
    <message>
        <source>A copy of a PostgreSQL database needs the program %1, which was not found.</source>
        <translation>复制 PostgreSQL 数据库需要程序 %1，但找不到该程序。</translation>
    </message>
    <message>
        <source>A copy of this database needs %1 of PostgreSQL %2 or newer, but the newest here is %3.</source>
        <translation>复制此数据库需要 PostgreSQL %2 或更高版本的 %1，但本机最高版本为 %3。</translation>
    </message>
    <message>
        <source>Install the package &apos;%1-%2&apos;, or put its bin folder on the PATH.</source>
        <translation>请安装软件包 &apos;%1-%2&apos;，或将其 bin 文件夹加入 PATH。</translation>
    </message>
    <message>
        <source>This computer lacks the database&apos;s locale, so text sorts differently in the copy.</source>
        <translation>本机缺少该数据库的区域设置，因此副本中的文本排序会有所不同。</translation>
    </message>
    <message>
        <source>The database could not be copied.</source>
        <translation>无法复制数据库。</translation>
    </message>
    <message>
        <source>The role must be able to read every table, this computer&apos;s server needs the database&apos;s extensions, and TMPDIR needs room. --schema-only leaves the rows out.</source>
        <translation>该角色须能读取所有表，本机服务器须装有该数据库的扩展，且 TMPDIR 须有足够空间。--schema-only 可跳过行数据。</translation>
    </message>
    <message>
        <source>There is no pg_restore beside %1.</source>
        <translation>%1 所在目录中没有 pg_restore。</translation>
    </message>
    <message>
        <source>The copy runs on PostgreSQL %1, and the original on %2.</source>
        <translation>副本运行于 PostgreSQL %1，原库运行于 %2。</translation>
    </message>
    <message>
        <source>Cannot set up a private PostgreSQL server: %1.</source>
        <translation>无法建立私有 PostgreSQL 服务器：%1。</translation>
    </message>
    <message>
        <source>PostgreSQL does not run as root, and there is no user &apos;postgres&apos; or &apos;nobody&apos;.</source>
        <translation>PostgreSQL 不能以 root 身份运行，且不存在用户 &apos;postgres&apos; 或 &apos;nobody&apos;。</translation>
    </message>
    <message>
        <source>Run Mortise as an ordinary user.</source>
        <translation>请以普通用户身份运行 Mortise。</translation>
    </message>
    <message>
        <source>Cannot make a folder in %1: %2.</source>
        <translation>无法在 %1 中创建文件夹：%2。</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder that you can write to.</source>
        <translation>请将 TMPDIR 设为您可写入的文件夹。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>The path of the database&apos;s file</source>
        <translation>数据库文件的路径</translation>
    </message>
    <message>
        <source>There is no dialect named &apos;%1&apos;.</source>
        <translation>不存在名为“%1”的方言。</translation>
    </message>
    <message>
        <source>Choose postgres or sqlite.</source>
        <translation>请选择 postgres 或 sqlite。</translation>
    </message>
    <message>
        <source>The database address is not one that Mortise knows.</source>
        <translation>Mortise 无法识别该数据库地址。</translation>
    </message>
    <message>
        <source>Write postgres://user@host/database, libpq&apos;s &apos;host=… dbname=…&apos;, or sqlite:PATH.</source>
        <translation>请写作 postgres://user@host/database、libpq 的 &apos;host=… dbname=…&apos; 或 sqlite:PATH。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be %3.</source>
        <translation>%1：“%2”必须是%3。</translation>
    </message>
    <message>
        <source>a string</source>
        <translation>字符串</translation>
    </message>
    <message>
        <source>a string that is not empty</source>
        <translation>非空字符串</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>布尔值 true 或 false</translation>
    </message>
    <message>
        <source>a list of strings</source>
        <translation>字符串列表</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>spelt &quot;%1&quot;</source>
        <translation>“%1”这种拼写</translation>
    </message>
    <message>
        <source>%1: This is not valid JSON: %2.</source>
        <translation>%1：不是有效的 JSON：%2。</translation>
    </message>
    <message>
        <source>JSON allows no comments, and no comma before a closing bracket.</source>
        <translation>JSON 不允许注释，右括号前也不能有逗号。</translation>
    </message>
    <message>
        <source>%1 must hold one JSON object.</source>
        <translation>%1 必须包含一个 JSON 对象。</translation>
    </message>
    <message>
        <source>%1: &quot;format&quot; must be the number %2.</source>
        <translation>%1：“format”必须是数字 %2。</translation>
    </message>
    <message>
        <source>%1 has format %2, and this release of Mortise reads format %3.</source>
        <translation>%1 的格式为 %2，而此版本的 Mortise 读取格式 %3。</translation>
    </message>
    <message>
        <source>Install a newer Mortise.</source>
        <translation>请安装较新版本的 Mortise。</translation>
    </message>
    <message>
        <source>There is no environment named &apos;%1&apos;.</source>
        <translation>不存在名为“%1”的环境。</translation>
    </message>
    <message>
        <source>Add it under &quot;environments&quot; in %1.</source>
        <translation>请将其添加到 %1 的“environments”下。</translation>
    </message>
    <message>
        <source>%1 has these: %2.</source>
        <translation>%1 中有：%2。</translation>
    </message>
    <message>
        <source>The environment &apos;%1&apos; needs the variable %2, which is not set.</source>
        <translation>环境“%1”需要变量 %2，但该变量未设置。</translation>
    </message>
    <message>
        <source>Set it, or choose another database.</source>
        <translation>请设置该变量，或选择其他数据库。</translation>
    </message>
    <message>
        <source>&quot;plain&quot; or &quot;atomo&quot;</source>
        <translation>“plain”或“atomo”</translation>
    </message>
    <message>
        <source>a PostgreSQL URL or sqlite:PATH</source>
        <translation>一个 PostgreSQL URL 或 sqlite:PATH</translation>
    </message>
    <message>
        <source>the name of one of the environments</source>
        <translation>某个环境的名称</translation>
    </message>
    <message>
        <source>Each environment needs a name of its own and a database.</source>
        <translation>每个环境都需要唯一的名称和一个数据库。</translation>
    </message>
    <message>
        <source>The plan has %1 blockers. The first: %2</source>
        <translation>计划有 %1 个阻碍项。第一个：%2</translation>
    </message>
    <message>
        <source>The database has changed since this plan was made.</source>
        <translation>生成此计划后，数据库已发生变化。</translation>
    </message>
    <message>
        <source>Review the new plan, then apply it.</source>
        <translation>请审阅新计划后再应用。</translation>
    </message>
    <message>
        <source>This database is open read-only.</source>
        <translation>此数据库以只读方式打开。</translation>
    </message>
    <message>
        <source>Choose an environment that may be written to.</source>
        <translation>请选择可写入的环境。</translation>
    </message>
    <message>
        <source>This plan drops objects or destroys data.</source>
        <translation>此计划会删除对象或销毁数据。</translation>
    </message>
    <message>
        <source>Review it, then pass --confirm-destroy.</source>
        <translation>请审阅后指定 --confirm-destroy。</translation>
    </message>
    <message>
        <source>Every step ran, but the database still differs from the schema file.</source>
        <translation>所有步骤均已执行，但数据库仍与结构文件不一致。</translation>
    </message>
    <message>
        <source>Plan again to see what is left.</source>
        <translation>请重新生成计划以查看剩余差异。</translation>
    </message>
    <message>
        <source>Every step ran, but the result could not be checked: %1</source>
        <translation>所有步骤均已执行，但无法检查结果：%1</translation>
    </message>
    <message>
        <source>Plan again to check it.</source>
        <translation>请重新生成计划以检查结果。</translation>
    </message>
    <message>
        <source>%1 has no tables to import.</source>
        <translation>%1 没有可导入的表。</translation>
    </message>
    <message>
        <source>Check that this is the database you mean.</source>
        <translation>请确认这是您要用的数据库。</translation>
    </message>
    <message>
        <source>That is not one SQL expression: %1</source>
        <translation>这不是单个 SQL 表达式：%1</translation>
    </message>
    <message>
        <source>The plan has no column %1.%2 to fill.</source>
        <translation>计划中没有需要填充的列 %1.%2。</translation>
    </message>
    <message>
        <source>done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>not run</source>
        <translation>未执行</translation>
    </message>
    <message>
        <source>The plan ran on the copy, and the result matches the schema file.</source>
        <translation>计划已在副本上执行，结果与结构文件一致。</translation>
    </message>
    <message>
        <source>The plan ran on the copy, but the result does not match the schema file.</source>
        <translation>计划已在副本上执行，但结果与结构文件不一致。</translation>
    </message>
    <message>
        <source>The plan would be refused before it changed anything.</source>
        <translation>该计划会在做出任何更改之前被拒绝。</translation>
    </message>
    <message>
        <source>The rehearsal was cancelled.</source>
        <translation>演练已取消。</translation>
    </message>
    <message>
        <source>The plan failed on the copy.</source>
        <translation>计划在副本上执行失败。</translation>
    </message>
    <message>
        <source>Making a private copy of the database…</source>
        <translation>正在创建数据库的私有副本…</translation>
    </message>
    <message>
        <source>The copy has no rows, so the times and the checks say nothing about your data.</source>
        <translation>副本中没有行数据，因此耗时和检查结果不能反映您的实际数据。</translation>
    </message>
    <message>
        <source>another process</source>
        <translation>另一个进程</translation>
    </message>
    <message>
        <source>Another migration holds the lock: %1</source>
        <translation>另一个迁移持有锁：%1</translation>
    </message>
    <message>
        <source>Wait for it to end, allow more time with --lock-timeout, or end it with &apos;mortise lock release --force&apos;.</source>
        <translation>请等待其结束，用 --lock-timeout 延长等待时间，或用 &apos;mortise lock release --force&apos; 终止它。</translation>
    </message>
    <message>
        <source>Waiting for the migration lock, held by %1</source>
        <translation>正在等待迁移锁，持有者：%1</translation>
    </message>
    <message>
        <source>… and so on, up to step %1</source>
        <translation>…依此类推，直到第 %1 步</translation>
    </message>
    <message>
        <source>Applied %1 step.</source>
        <translation>已应用 %1 个步骤。</translation>
    </message>
    <message>
        <source>Applied %1 steps.</source>
        <translation>已应用 %1 个步骤。</translation>
    </message>
    <message>
        <source>Cancelled in step %1 of %2: %3</source>
        <translation>在第 %1 步（共 %2 步）取消：%3</translation>
    </message>
    <message>
        <source>Step %1 of %2 failed: %3</source>
        <translation>第 %1 步（共 %2 步）失败：%3</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>Applied:</source>
        <translation>已应用：</translation>
    </message>
    <message>
        <source>Unknown, because the connection broke as they were committing:</source>
        <translation>状态未知，因为提交时连接中断：</translation>
    </message>
    <message>
        <source>Not applied:</source>
        <translation>未应用：</translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation>目前已填充的行均已保存。</translation>
    </message>
    <message>
        <source>Run it again to go on from there.</source>
        <translation>再次执行即可从该处继续。</translation>
    </message>
    <message>
        <source>Gave up after attempt %1. End that transaction or wait for it, then run this again.</source>
        <translation>尝试 %1 次后放弃。请终止该事务或等待其结束，然后重新执行。</translation>
    </message>
    <message>
        <source>Waiting for a lock (attempt %1 of %2). %3</source>
        <translation>正在等待锁（第 %1 次尝试，共 %2 次）。%3</translation>
    </message>
    <message>
        <source>What the step left half-made could not be removed (%1). The next run deals with it.</source>
        <translation>无法清除该步骤遗留的未完成对象（%1）。下次执行时会处理。</translation>
    </message>
    <message>
        <source>A newer release of Mortise began a backfill in this database.</source>
        <translation>较新版本的 Mortise 在此数据库中开始了一次回填。</translation>
    </message>
    <message>
        <source>Finish or abort it with that release.</source>
        <translation>请用该版本完成或中止回填。</translation>
    </message>
    <message>
        <source>The rows of %1 cannot be told apart, as its columns hide every name of the row id.</source>
        <translation>无法区分 %1 的各行，因为其列名遮蔽了行 ID 的所有名称。</translation>
    </message>
    <message>
        <source>Give the table a primary key first.</source>
        <translation>请先为该表添加主键。</translation>
    </message>
    <message>
        <source>inserts into the %1 would fail: %2. Correct its SQL in the schema file.</source>
        <translation>向 %1 插入将会失败：%2。请在结构文件中修正其 SQL。</translation>
    </message>
    <message>
        <source>the %1 would stop working: %2. Change or drop it first, or keep what it uses.</source>
        <translation>%1 将失效：%2。请先修改或删除它，或保留它所用的对象。</translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not fit that type, and would be cut, rounded or kept as they are. Change those rows, or convert them with @using(…).</source>
        <translation>无法将 %1.%2 改为 %3：部分值不适合该类型，会被截断、舍入或原样保留。请修改这些行，或用 @using(…) 转换。</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 gives values that do not fit its type, %3. Mend those rows or the expression %4.</source>
        <translation>%1.%2 的回填得到的值不适合其类型 %3。请修正这些行或表达式 %4。</translation>
    </message>
    <message>
        <source>the conversion of %1 fails: %2. Mend the rows or its @using(…).</source>
        <translation>%1 的转换失败：%2。请修正相关行或其 @using(…)。</translation>
    </message>
    <message>
        <source>sqlite:%1 does not name a file.</source>
        <translation>sqlite:%1 未指定文件。</translation>
    </message>
    <message>
        <source>Write it as in sqlite:app.db.</source>
        <translation>请写作 sqlite:app.db 的形式。</translation>
    </message>
    <message>
        <source>There is no SQLite database at %1.</source>
        <translation>%1 处没有 SQLite 数据库。</translation>
    </message>
    <message>
        <source>Check the path: its folder is missing too.</source>
        <translation>请检查路径：其文件夹也不存在。</translation>
    </message>
    <message>
        <source>the file %1 is read-only. Make it writable, or run this as its owner.</source>
        <translation>文件 %1 为只读。请将其设为可写，或以其所有者身份运行。</translation>
    </message>
    <message>
        <source>the folder %1 is read-only, and SQLite keeps its journal there. Make it writable, or run this as its owner.</source>
        <translation>文件夹 %1 为只读，而 SQLite 要在其中存放日志。请将其设为可写，或以其所有者身份运行。</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing.</source>
        <translation>缺少 Qt 的 SQLite 驱动。</translation>
    </message>
    <message>
        <source>On Debian, install libqt6sql6-sqlite.</source>
        <translation>在 Debian 上，请安装 libqt6sql6-sqlite。</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver uses another SQLite library than Mortise does.</source>
        <translation>Qt 的 SQLite 驱动与 Mortise 使用的 SQLite 库不同。</translation>
    </message>
    <message>
        <source>Use a Qt that was built with the system&apos;s SQLite.</source>
        <translation>请使用基于系统 SQLite 构建的 Qt。</translation>
    </message>
    <message>
        <source>Another program has locked %1.</source>
        <translation>另一个程序已锁定 %1。</translation>
    </message>
    <message>
        <source>Let it finish its transaction, or close it, and try again.</source>
        <translation>请等它完成事务或将其关闭，然后重试。</translation>
    </message>
    <message>
        <source>%1 is read-only here.</source>
        <translation>%1 在此处为只读。</translation>
    </message>
    <message>
        <source>A change needs a writable connection, file and folder.</source>
        <translation>变更要求连接、文件和文件夹均可写。</translation>
    </message>
    <message>
        <source>There is no room left on the disk for %1.</source>
        <translation>%1 所在的磁盘已无剩余空间。</translation>
    </message>
    <message>
        <source>Free some space and try again. A rebuild needs room for a second copy of the table.</source>
        <translation>请释放空间后重试。重建需要能再容纳一份该表的空间。</translation>
    </message>
    <message>
        <source>%1 could not be read or written.</source>
        <translation>无法读取或写入 %1。</translation>
    </message>
    <message>
        <source>Check the disk, its free space and any limit on file sizes, and try again.</source>
        <translation>请检查磁盘、可用空间及文件大小限制，然后重试。</translation>
    </message>
    <message>
        <source>%1 is corrupt.</source>
        <translation>%1 已损坏。</translation>
    </message>
    <message>
        <source>Restore a backup, or rescue it with the .recover command of the sqlite3 program.</source>
        <translation>请从备份恢复，或用 sqlite3 程序的 .recover 命令抢救。</translation>
    </message>
    <message>
        <source>%1 is not an SQLite database, or it is encrypted.</source>
        <translation>%1 不是 SQLite 数据库，或已加密。</translation>
    </message>
    <message>
        <source>%1 cannot be opened.</source>
        <translation>无法打开 %1。</translation>
    </message>
    <message>
        <source>Check the path, and your rights to the file and its folder.</source>
        <translation>请检查路径，以及您对该文件及其文件夹的权限。</translation>
    </message>
    <message>
        <source>The table %1 lacks columns. Bring it forward with mortise apply.</source>
        <translation>表 %1 缺少列。请用 mortise apply 更新。</translation>
    </message>
    <message>
        <source>The table %1 does not exist.</source>
        <translation>表 %1 不存在。</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 is not open.</source>
        <translation>%1.%2 没有进行中的回填。</translation>
    </message>
    <message>
        <source>It was finished or aborted meanwhile. Plan again.</source>
        <translation>它已在此期间完成或中止。请重新生成计划。</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Fill %1.%2 in batches</source>
        <translation>分批填充 %1.%2</translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs a primary key or a unique index on %3 (%4). Declare one, or remove the foreign key.</source>
        <translation>%1 (%2) 上的外键要求 %3 (%4) 上有主键或唯一索引。请声明一个，或删除该外键。</translation>
    </message>
    <message>
        <source>The foreign key on %1 (%2) needs the table %3. Keep that table, or remove the foreign key.</source>
        <translation>%1 (%2) 上的外键需要表 %3。请保留该表，或删除该外键。</translation>
    </message>
    <message>
        <source>Count the rows that break a foreign key already</source>
        <translation>统计已违反外键的行数</translation>
    </message>
    <message>
        <source>Some rows of %1 (%2) have no row in %3.</source>
        <translation>%1 (%2) 的部分行在 %3 中没有对应的行。</translation>
    </message>
    <message>
        <source>The change would break a foreign key of %1.</source>
        <translation>此变更会破坏 %1 的外键。</translation>
    </message>
    <message>
        <source>Check that no further row breaks a foreign key</source>
        <translation>确认没有更多的行违反外键</translation>
    </message>
    <message>
        <source>Forget the count</source>
        <translation>清除计数</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be made: %2.</source>
        <translation>无法创建锁文件 %1：%2。</translation>
    </message>
    <message>
        <source>The database&apos;s folder must not be read-only: SQLite keeps its journal there too.</source>
        <translation>数据库所在文件夹不能为只读：SQLite 也要在其中存放日志。</translation>
    </message>
    <message>
        <source>another Mortise process</source>
        <translation>另一个 Mortise 进程</translation>
    </message>
    <message>
        <source>process %1 of %2 on %3, since %4</source>
        <translation>%3 上用户 %2 的进程 %1，始于 %4</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be removed: %2.</source>
        <translation>无法删除锁文件 %1：%2。</translation>
    </message>
    <message>
        <source>Someone released the migration lock that this run held.</source>
        <translation>有人释放了本次执行持有的迁移锁。</translation>
    </message>
    <message>
        <source>Run it again once they are done.</source>
        <translation>请在对方完成后重新执行。</translation>
    </message>
    <message>
        <source>SQLite refuses the step &quot;%1&quot;: %2.</source>
        <translation>SQLite 拒绝了步骤“%1”：%2。</translation>
    </message>
    <message>
        <source>Restore index %1</source>
        <translation>恢复索引 %1</translation>
    </message>
    <message>
        <source>Restore trigger %1</source>
        <translation>恢复触发器 %1</translation>
    </message>
    <message>
        <source>Restore the statistics of %1</source>
        <translation>恢复 %1 的统计信息</translation>
    </message>
    <message>
        <source>The table %1 is not as it was when this SQL was written; the SQL may have run already. Plan again.</source>
        <translation>表 %1 与生成此 SQL 时不同；此 SQL 可能已执行过。请重新生成计划。</translation>
    </message>
    <message>
        <source>Check that %1 is the table that was planned for</source>
        <translation>确认 %1 是计划所针对的表</translation>
    </message>
    <message>
        <source>Rebuild %1: make the table in its new shape</source>
        <translation>重建 %1：按新结构建表</translation>
    </message>
    <message>
        <source>Rebuild %1: carry over its highest id</source>
        <translation>重建 %1：沿用其最大 id</translation>
    </message>
    <message>
        <source>Rebuild %1: copy the rows</source>
        <translation>重建 %1：复制各行</translation>
    </message>
    <message>
        <source>Rebuild %1: drop the old table</source>
        <translation>重建 %1：删除旧表</translation>
    </message>
    <message>
        <source>Rebuild %1: leave views and triggers as they are</source>
        <translation>重建 %1：保持视图和触发器不变</translation>
    </message>
    <message>
        <source>Rebuild %1: put the new table in its place</source>
        <translation>重建 %1：换上新表</translation>
    </message>
    <message>
        <source>Rebuild %1: go back to ordinary renames</source>
        <translation>重建 %1：恢复常规重命名行为</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so there can be no %1. Name its tables without it.</source>
        <translation>SQLite 没有命名空间，因此不能有 %1。请在表名中去掉它。</translation>
    </message>
    <message>
        <source>SQLite cannot number %1.%2: it numbers only an integer column that alone is the primary key. Make it that, or give it a default.</source>
        <translation>SQLite 无法让 %1.%2 自增：只有单独作为主键的整数列才能自增。请将其改为这样的列，或为其设置默认值。</translation>
    </message>
    <message>
        <source>SQLite always takes NULLs as distinct, so it cannot make the index %1. Index an expression such as coalesce(column, &apos;&apos;) instead.</source>
        <translation>SQLite 始终将 NULL 视为互不相同，因此无法创建索引 %1。请改为对 coalesce(column, &apos;&apos;) 之类的表达式建索引。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in %2 is no column that it can read in %3. Correct the name, or write a string in single quotes.</source>
        <translation>%2 中的 &quot;%1&quot; 不是它在 %3 中可读取的列。请修正名称；如果是字符串，请使用单引号。</translation>
    </message>
    <message>
        <source>Create index %1</source>
        <translation>创建索引 %1</translation>
    </message>
    <message>
        <source>Drop the old fill trigger of %1</source>
        <translation>删除 %1 的旧填充触发器</translation>
    </message>
    <message>
        <source>%1 is required already; this SQL may have run before. Plan again.</source>
        <translation>%1 已是必填；此 SQL 可能已执行过。请重新生成计划。</translation>
    </message>
    <message>
        <source>Check that %1 is still optional</source>
        <translation>确认 %1 仍为可空</translation>
    </message>
    <message>
        <source>Make the table that holds the progress of backfills</source>
        <translation>创建用于保存回填进度的表</translation>
    </message>
    <message>
        <source>Record the backfill of %1</source>
        <translation>记录 %1 的回填</translation>
    </message>
    <message>
        <source>Keep trigger %1 ahead of the fill trigger</source>
        <translation>使触发器 %1 保持先于填充触发器</translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1.%2 until the backfill is finished</source>
        <translation>保留 %1.%2 的填充触发器，直到回填完成</translation>
    </message>
    <message>
        <source>Drop the fill trigger of %1</source>
        <translation>删除 %1 的填充触发器</translation>
    </message>
    <message>
        <source>Close the backfill of %1</source>
        <translation>结束 %1 的回填</translation>
    </message>
    <message>
        <source>Another backfill is open in this database. Finish or abort it first.</source>
        <translation>此数据库中另有回填尚未结束。请先完成或中止它。</translation>
    </message>
    <message>
        <source>Check that no other backfill is open</source>
        <translation>确认没有其他未结束的回填</translation>
    </message>
    <message>
        <source>Drop the table that held the progress of backfills</source>
        <translation>删除用于保存回填进度的表</translation>
    </message>
    <message>
        <source>SQLite has no partitions, so this is a plain table</source>
        <translation>SQLite 不支持分区，因此这是普通表</translation>
    </message>
    <message>
        <source>made as a plain index, as SQLite lacks its options</source>
        <translation>SQLite 不支持其选项，因此建为普通索引</translation>
    </message>
    <message>
        <source>SQLite has no NOT VALID, so existing rows must meet it too</source>
        <translation>SQLite 不支持 NOT VALID，因此现有行也必须满足它</translation>
    </message>
    <message>
        <source>The database could not be copied: %1.</source>
        <translation>无法复制数据库：%1。</translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder on a larger disk.</source>
        <translation>请将 TMPDIR 设为更大磁盘上的文件夹。</translation>
    </message>
    <message>
        <source>The schema could not be copied: %1.</source>
        <translation>无法复制结构：%1。</translation>
    </message>
    <message>
        <source>Copy the whole file instead, with its rows.</source>
        <translation>请改为复制整个文件，包括行数据。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>this is a command of the sqlite3 program, and not SQL.</source>
        <translation>这是 sqlite3 程序的命令，不是 SQL。</translation>
    </message>
    <message>
        <source>SQLite cannot read %1.</source>
        <translation>SQLite 无法解析 %1。</translation>
    </message>
    <message>
        <source>this trigger has no END.</source>
        <translation>此触发器缺少 END。</translation>
    </message>
    <message>
        <source>Turn foreign keys off, so that no dropped table cascades to its children</source>
        <translation>关闭外键，以免删表时级联到子表</translation>
    </message>
    <message>
        <source>Foreign keys are on. Run this outside any other transaction.</source>
        <translation>外键处于开启状态。请在其他事务之外执行。</translation>
    </message>
    <message>
        <source>Check that foreign keys are off</source>
        <translation>确认外键已关闭</translation>
    </message>
    <message>
        <source>SQLite tests NOT NULL before a trigger can give a value, so %1.%2 gets its NOT NULL with &apos;mortise backfill finish&apos;.</source>
        <translation>SQLite 会在触发器赋值之前检查 NOT NULL，因此 %1.%2 要到执行 &apos;mortise backfill finish&apos; 时才会加上 NOT NULL。</translation>
    </message>
    <message>
        <source>The definition of the table %1 cannot be read.</source>
        <translation>无法读取表 %1 的定义。</translation>
    </message>
    <message>
        <source>unexpected %1</source>
        <translation>意外的 %1</translation>
    </message>
    <message>
        <source>its parentheses do not match</source>
        <translation>括号不匹配</translation>
    </message>
    <message>
        <source>a query needs parentheses around it</source>
        <translation>查询须用括号括起</translation>
    </message>
    <message>
        <source>it is not a name</source>
        <translation>这不是名称</translation>
    </message>
    <message>
        <source>it must be RANGE, LIST or HASH, and then columns in parentheses</source>
        <translation>必须是 RANGE、LIST 或 HASH，后跟用括号括起的列</translation>
    </message>
    <message>
        <source>The table %1 cannot be written for SQLite.</source>
        <translation>无法为 SQLite 生成表 %1。</translation>
    </message>
    <message>
        <source>Check that it has a column, and that SQLite can read each of its types.</source>
        <translation>请确认它至少有一列，且 SQLite 能识别其中每种类型。</translation>
    </message>
    <message>
        <source>The table %1 has no column %2.</source>
        <translation>表 %1 没有列 %2。</translation>
    </message>
    <message>
        <source>The definition of %1 does not hold the constraint %2.</source>
        <translation>%1 的定义中不含约束 %2。</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>To be dropped</source>
        <translation>待删除</translation>
    </message>
    <message>
        <source>Schema diagram</source>
        <translation>结构关系图</translation>
    </message>
    <message>
        <source>%1 table</source>
        <translation>%1 张表</translation>
    </message>
    <message>
        <source>%1 tables</source>
        <translation>%1 张表</translation>
    </message>
    <message>
        <source>There is not enough memory for the picture.</source>
        <translation>内存不足，无法生成图片。</translation>
    </message>
    <message>
        <source>Export it as SVG or PDF.</source>
        <translation>请导出为 SVG 或 PDF。</translation>
    </message>
    <message>
        <source>The diagram cannot be written as %1.</source>
        <translation>无法将关系图保存为 %1。</translation>
    </message>
    <message>
        <source>End the name in .svg, .png or .pdf.</source>
        <translation>文件名请以 .svg、.png 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>请选择其他文件夹。</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可空</translation>
    </message>
    <message>
        <source>unique</source>
        <translation>唯一</translation>
    </message>
    <message>
        <source>Only the database has it. It is kept.</source>
        <translation>仅存在于数据库中，将予以保留。</translation>
    </message>
    <message>
        <source>Graphviz could not arrange the tables, so they are shown in a grid.</source>
        <translation>Graphviz 无法排列这些表，因此以网格显示。</translation>
    </message>
    <message>
        <source>Check that its dot plugin is installed.</source>
        <translation>请确认已安装其 dot 插件。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Mortise, so positions are neither read nor saved.</source>
        <translation>%1 由较新版本的 Mortise 写入，因此不会读取或保存位置。</translation>
    </message>
    <message>
        <source>Update Mortise, or delete the file.</source>
        <translation>请更新 Mortise，或删除该文件。</translation>
    </message>
    <message>
        <source>%1 is damaged, so positions are neither read nor saved.</source>
        <translation>%1 已损坏，因此不会读取或保存位置。</translation>
    </message>
    <message>
        <source>Mend or delete the file, and open the project again.</source>
        <translation>请修复或删除该文件，然后重新打开项目。</translation>
    </message>
    <message>
        <source>%1 more, unchanged</source>
        <translation>另有 %1 项未变更</translation>
    </message>
    <message>
        <source>Quick fix (%1): %2</source>
        <translation>快速修复（%1）：%2</translation>
    </message>
    <message>
        <source>%1 field</source>
        <translation>%1 个字段</translation>
    </message>
    <message>
        <source>%1 fields</source>
        <translation>%1 个字段</translation>
    </message>
    <message>
        <source>Cannot keep a copy of the unsaved text in %1: %2</source>
        <translation>无法在 %1 中保留未保存文本的副本：%2</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 项</translation>
    </message>
    <message>
        <source>%1 step</source>
        <translation>%1 个步骤</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 个步骤</translation>
    </message>
    <message>
        <source>Destroys data: %1</source>
        <translation>销毁数据：%1</translation>
    </message>
    <message>
        <source>%1 has edits that are not committed to git.</source>
        <translation>%1 有尚未提交到 git 的修改。</translation>
    </message>
    <message>
        <source>Not applied to this database</source>
        <translation>未应用到此数据库</translation>
    </message>
    <message>
        <source>&lt; 1 ms</source>
        <translation>&lt; 1 毫秒</translation>
    </message>
    <message>
        <source>The schema was left as it is.</source>
        <translation>结构保持不变。</translation>
    </message>
    <message>
        <source>Existing rows get %1</source>
        <translation>现有行将填入 %1</translation>
    </message>
    <message>
        <source>Column %1.%2</source>
        <translation>列 %1.%2</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>Enum %1</source>
        <translation>枚举 %1</translation>
    </message>
    <message>
        <source>Atomo makes every field named %1 unique.</source>
        <translation>Atomo 会将所有名为 %1 的字段设为唯一。</translation>
    </message>
    <message>
        <source>%1 is part of the primary key, so it cannot be optional.</source>
        <translation>%1 是主键的一部分，不能设为可空。</translation>
    </message>
    <message>
        <source>Whether %1 is optional is not said by the field itself.</source>
        <translation>%1 是否可空不由该字段本身决定。</translation>
    </message>
    <message>
        <source>Change it in the editor.</source>
        <translation>请在编辑器中修改。</translation>
    </message>
    <message>
        <source>The field %1 stands for a constant, so it cannot be changed from here.</source>
        <translation>字段 %1 代表一个常量，无法在此修改。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a type.</source>
        <translation>“%1”不是类型。</translation>
    </message>
    <message>
        <source>Choose one from the list.</source>
        <translation>请从列表中选择。</translation>
    </message>
    <message>
        <source>The schema has errors, so it cannot be changed from here.</source>
        <translation>结构有错误，无法在此修改。</translation>
    </message>
    <message>
        <source>Mend them in the editor first.</source>
        <translation>请先在编辑器中修正。</translation>
    </message>
    <message>
        <source>The schema declares no table %1.</source>
        <translation>结构中未声明表 %1。</translation>
    </message>
    <message>
        <source>The schema declares no column %1.%2.</source>
        <translation>结构中未声明列 %1.%2。</translation>
    </message>
    <message>
        <source>No field declares the column %1, so it cannot be changed from here.</source>
        <translation>没有字段声明列 %1，无法在此修改。</translation>
    </message>
    <message>
        <source>This concerns a declaration in %1.</source>
        <translation>这涉及 %1 中的声明。</translation>
    </message>
    <message>
        <source>Make the change in that file.</source>
        <translation>请在该文件中修改。</translation>
    </message>
    <message>
        <source>The name is empty.</source>
        <translation>名称为空。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a name in TypeScript.</source>
        <translation>“%1”不是有效的 TypeScript 名称。</translation>
    </message>
    <message>
        <source>Use letters, digits and underscores, and begin with a letter.</source>
        <translation>请使用字母、数字和下划线，并以字母开头。</translation>
    </message>
    <message>
        <source>%1 has no primary key of one column to refer to.</source>
        <translation>%1 没有可引用的单列主键。</translation>
    </message>
    <message>
        <source>Refer to one of its unique fields, or write a @@foreignKey in the editor.</source>
        <translation>请引用它的某个唯一字段，或在编辑器中编写 @@foreignKey。</translation>
    </message>
    <message>
        <source>%1 is not a foreign key.</source>
        <translation>%1 不是外键。</translation>
    </message>
    <message>
        <source>%1 cannot refer to itself.</source>
        <translation>%1 不能引用自身。</translation>
    </message>
    <message>
        <source>A foreign key that Atomo makes has no action on delete.</source>
        <translation>Atomo 创建的外键没有删除时动作。</translation>
    </message>
    <message>
        <source>%1 has a field %2 already.</source>
        <translation>%1 已有字段 %2。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>请另选名称。</translation>
    </message>
    <message>
        <source>The name %1 is taken.</source>
        <translation>名称 %1 已被占用。</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>请另选一个。</translation>
    </message>
    <message>
        <source>%1 no longer has that index or check.</source>
        <translation>%1 已没有该索引或检查约束。</translation>
    </message>
    <message>
        <source>A check needs a condition.</source>
        <translation>检查约束需要条件。</translation>
    </message>
    <message>
        <source>An index needs at least one field.</source>
        <translation>索引至少需要一个字段。</translation>
    </message>
    <message>
        <source>A bracket or a quote in the list of fields has no partner.</source>
        <translation>字段列表中有不成对的括号或引号。</translation>
    </message>
    <message>
        <source>No model declares the table %1, so it cannot be changed from here.</source>
        <translation>没有模型声明表 %1，无法在此修改。</translation>
    </message>
    <message>
        <source>%1 is declared together with other constants.</source>
        <translation>%1 是与其他常量一起声明的。</translation>
    </message>
    <message>
        <source>%1 is put together from other types.</source>
        <translation>%1 由其他类型组合而成。</translation>
    </message>
    <message>
        <source>%1 is the table&apos;s only field.</source>
        <translation>%1 是该表仅有的字段。</translation>
    </message>
    <message>
        <source>Remove the table instead.</source>
        <translation>请改为移除该表。</translation>
    </message>
    <message>
        <source>A number field holds whole numbers, so the default %1 does not fit %2. Give it a type such as @type(numeric).</source>
        <translation>number 字段存放整数，因此默认值 %1 不适合 %2。请为其指定类型，例如 @type(numeric)。</translation>
    </message>
    <message>
        <source>A newer Mortise began a backfill in this database (format %1).</source>
        <translation>较新版本的 Mortise 在此数据库中开始了一次回填（格式 %1）。</translation>
    </message>
    <message>
        <source>Finish it with that version.</source>
        <translation>请用该版本完成回填。</translation>
    </message>
    <message>
        <source>The transaction had failed, so nothing in it was committed.</source>
        <translation>事务已失败，其中的内容均未提交。</translation>
    </message>
    <message>
        <source>Backend %1 was told to end, but is still there.</source>
        <translation>已要求后端进程 %1 终止，但它仍在运行。</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>请稍后重试。</translation>
    </message>
    <message>
        <source>Another transaction has held rows of the table for five minutes.</source>
        <translation>另一个事务已锁定该表的行达五分钟。</translation>
    </message>
    <message>
        <source>End it, then run this again.</source>
        <translation>请终止该事务，然后重新执行。</translation>
    </message>
    <message>
        <source>The backfill of %1 is no longer open.</source>
        <translation>%1 的回填已不在进行中。</translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation>请重新生成计划。</translation>
    </message>
    <message>
        <source>The backfill of %1 gives NULL for some rows, such as those with (%2) = %3.</source>
        <translation>%1 的回填在部分行上得到 NULL，例如 (%2) = %3 的行。</translation>
    </message>
    <message>
        <source>Give those rows a value, or mend the data that the expression reads.</source>
        <translation>请为这些行赋值，或修正表达式读取的数据。</translation>
    </message>
    <message>
        <source>This user cannot see the replicas&apos; lag.</source>
        <translation>此用户无法查看备库的延迟。</translation>
    </message>
    <message>
        <source>Grant it pg_read_all_stats, or leave out --max-replica-lag.</source>
        <translation>请授予其 pg_read_all_stats，或去掉 --max-replica-lag。</translation>
    </message>
    <message>
        <source>Replica %1 is %2 s behind</source>
        <translation>备库 %1 延迟 %2 秒</translation>
    </message>
    <message>
        <source>Waiting for locked rows</source>
        <translation>正在等待被锁定的行</translation>
    </message>
    <message>
        <source>Blocked by %1</source>
        <translation>被 %1 阻塞</translation>
    </message>
    <message>
        <source>Creates the schema, or adds what an older database lacks. It is safe to run again.
It judges by name, and blocks writers while it works; for a database in use, prefer &apos;mortise apply&apos;.</source>
        <translation>创建结构，或补上旧数据库缺少的部分。可安全地重复执行。
它按名称判断，执行期间会阻塞写入；对正在使用的数据库，建议使用 &apos;mortise apply&apos;。</translation>
    </message>
    <message>
        <source>The PostgreSQL address cannot be read.</source>
        <translation>无法解析 PostgreSQL 地址。</translation>
    </message>
    <message>
        <source>Write postgres://user:password@host:5432/database, and percent-encode characters such as @, / and % in the password.</source>
        <translation>请写作 postgres://user:password@host:5432/database，并对密码中的 @、/ 和 % 等字符进行百分号编码。</translation>
    </message>
    <message>
        <source>The server is %1; Mortise needs PostgreSQL 14 or newer.</source>
        <translation>服务器版本为 %1；Mortise 需要 PostgreSQL 14 或更高版本。</translation>
    </message>
    <message>
        <source>The server at %1:%2 did not answer within %3 s; the connection timed out.</source>
        <translation>服务器 %1:%2 在 %3 秒内未响应；连接超时。</translation>
    </message>
    <message>
        <source>Check the host, the port and the firewall, or raise connect_timeout in the address.</source>
        <translation>请检查主机、端口和防火墙，或调大地址中的 connect_timeout。</translation>
    </message>
    <message>
        <source>Cannot connect to PostgreSQL: %1</source>
        <translation>无法连接到 PostgreSQL：%1</translation>
    </message>
    <message>
        <source>Give the right password, in PGPASSWORD or ~/.pgpass.</source>
        <translation>请在 PGPASSWORD 或 ~/.pgpass 中提供正确的密码。</translation>
    </message>
    <message>
        <source>Check the address, and that the server is running.</source>
        <translation>请检查地址，并确认服务器正在运行。</translation>
    </message>
    <message>
        <source>The SQL holds a NUL character, which PostgreSQL cannot take.</source>
        <translation>SQL 中含有 NUL 字符，PostgreSQL 无法接受。</translation>
    </message>
    <message>
        <source>COPY from or to the client is not supported; use INSERT.</source>
        <translation>不支持与客户端之间的 COPY；请使用 INSERT。</translation>
    </message>
    <message>
        <source>The server does not answer the request to cancel.</source>
        <translation>服务器未响应取消请求。</translation>
    </message>
    <message>
        <source>The connection to PostgreSQL was lost.</source>
        <translation>与 PostgreSQL 的连接已断开。</translation>
    </message>
    <message>
        <source>Connect again once the server is back.</source>
        <translation>请在服务器恢复后重新连接。</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 已持续 %2 秒</translation>
    </message>
    <message>
        <source>backend %1 (%2): %3</source>
        <translation>后端进程 %1（%2）：%3</translation>
    </message>
    <message>
        <source>cannot change %1.%2 to %3: some values do not convert, or would be cut or rounded. Change those rows, or say how to convert them with @using(…).</source>
        <translation>无法将 %1.%2 改为 %3：部分值无法转换，或会被截断、舍入。请修改这些行，或用 @using(…) 指定转换方式。</translation>
    </message>
    <message>
        <source>the backfill of %1 gives some rows a value that is too long for %2. Shorten it with left(…), or widen the type.</source>
        <translation>%1 的回填在部分行上得到的值对 %2 而言过长。请用 left(…) 截短，或加宽类型。</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: %3. Say how to convert it with @using(…).</source>
        <translation>无法将 %1 改为 %2：%3。请用 @using(…) 指定转换方式。</translation>
    </message>
    <message>
        <source>cannot see all rows of %1, because a privilege is missing or row security hides them (%2). Connect as a role that may read them all, such as one with BYPASSRLS.</source>
        <translation>无法看到 %1 的所有行，因为缺少权限或行级安全策略隐藏了它们（%2）。请以能读取所有行的角色连接，例如具有 BYPASSRLS 的角色。</translation>
    </message>
    <message>
        <source>suppressing triggers needs the right to set session_replication_role. Have it granted, or let the triggers fire.</source>
        <translation>禁用触发器需要设置 session_replication_role 的权限。请申请授权，或允许触发器触发。</translation>
    </message>
    <message>
        <source>no namespace on the search_path exists and is open to this user. Set search_path, or grant USAGE.</source>
        <translation>search_path 中没有存在且此用户可访问的命名空间。请设置 search_path，或授予 USAGE。</translation>
    </message>
    <message>
        <source>permission denied: the CREATE privilege on namespace %1 is missing. Have it granted, or connect as the owner.</source>
        <translation>权限不足：缺少命名空间 %1 的 CREATE 权限。请申请授权，或以所有者身份连接。</translation>
    </message>
    <message>
        <source>permission denied: the %1 privilege on table %2 is missing. Have it granted, or connect as the owner.</source>
        <translation>权限不足：缺少表 %2 的 %1 权限。请申请授权，或以所有者身份连接。</translation>
    </message>
    <message>
        <source>permission denied: only the owner of %1 has the privilege to change it. Connect as the owner, or as a member of that role.</source>
        <translation>权限不足：只有 %1 的所有者才有权修改它。请以所有者或该角色成员的身份连接。</translation>
    </message>
    <message>
        <source>the connection is read-only. Connect to the primary server, as a user who may write.</source>
        <translation>连接为只读。请以有写入权限的用户连接到主库。</translation>
    </message>
    <message>
        <source>permission denied: creating a namespace needs the CREATE privilege on the database. Have it granted.</source>
        <translation>权限不足：创建命名空间需要数据库的 CREATE 权限。请申请授权。</translation>
    </message>
    <message>
        <source>This connection goes through a pooler in transaction mode, such as PgBouncer, which cannot hold the migration lock or the settings that keep waits short.</source>
        <translation>此连接经过事务模式的连接池（如 PgBouncer），无法保持迁移锁，也无法保持用于缩短等待的设置。</translation>
    </message>
    <message>
        <source>Connect to PostgreSQL directly, or through a pool in session mode. Planning works as it is.</source>
        <translation>请直接连接 PostgreSQL，或使用会话模式的连接池。生成计划不受影响。</translation>
    </message>
    <message>
        <source>cannot suppress triggers for the backfill of %1.%2: that would also switch off its foreign key %3. Let the triggers fire.</source>
        <translation>无法为 %1.%2 的回填禁用触发器：这会同时关闭其外键 %3。请允许触发器触发。</translation>
    </message>
    <message>
        <source>Define the value of %1 for rows written meanwhile</source>
        <translation>为期间写入的行定义 %1 的值</translation>
    </message>
    <message>
        <source>Record the backfill of %1, so that it can resume</source>
        <translation>记录 %1 的回填，以便中断后继续</translation>
    </message>
    <message>
        <source>Add column %1, optional for now</source>
        <translation>添加列 %1，暂设为可空</translation>
    </message>
    <message>
        <source>Fill %1 in rows written meanwhile</source>
        <translation>为期间写入的行填充 %1</translation>
    </message>
    <message>
        <source>Fill %1 in batches</source>
        <translation>分批填充 %1</translation>
    </message>
    <message>
        <source>Remove the fill trigger of %1</source>
        <translation>删除 %1 的填充触发器</translation>
    </message>
    <message>
        <source>Remove the temporary check on %1</source>
        <translation>删除 %1 上的临时检查约束</translation>
    </message>
    <message>
        <source>Make %1 optional</source>
        <translation>将 %1 设为可空</translation>
    </message>
    <message>
        <source>Remove the fill function of %1</source>
        <translation>删除 %1 的填充函数</translation>
    </message>
    <message>
        <source>Keep the fill trigger of %1 until the backfill is finished</source>
        <translation>保留 %1 的填充触发器，直到回填完成</translation>
    </message>
    <message>
        <source>Check that every value of %1 fits its new type</source>
        <translation>确认 %1 的每个值都适合其新类型</translation>
    </message>
    <message>
        <source>Change the type of %1 in %2</source>
        <translation>修改 %2 中 %1 的类型</translation>
    </message>
    <message>
        <source>Give the sequence of %1.%2 the same type</source>
        <translation>将 %1.%2 的序列改为相同类型</translation>
    </message>
    <message>
        <source>The values of %1.%2 are converted in UTC. For another zone, write @using(%3 AT TIME ZONE &apos;…&apos;).</source>
        <translation>%1.%2 的值按 UTC 转换。如需其他时区，请写 @using(%3 AT TIME ZONE &apos;…&apos;)。</translation>
    </message>
    <message>
        <source>Stop numbering %1</source>
        <translation>取消 %1 的自增</translation>
    </message>
    <message>
        <source>Number %1 from above its highest value</source>
        <translation>使 %1 从其最大值之后开始自增</translation>
    </message>
    <message>
        <source>Stop generating %1, and keep its values</source>
        <translation>停止生成 %1，并保留其值</translation>
    </message>
    <message>
        <source>Remove the default of %1</source>
        <translation>删除 %1 的默认值</translation>
    </message>
    <message>
        <source>Set the default of %1</source>
        <translation>设置 %1 的默认值</translation>
    </message>
    <message>
        <source>Make %1 required</source>
        <translation>将 %1 设为必填</translation>
    </message>
    <message>
        <source>Reject new NULLs in %1</source>
        <translation>拒绝向 %1 写入新的 NULL</translation>
    </message>
    <message>
        <source>Check that %1 has no NULL</source>
        <translation>确认 %1 中没有 NULL</translation>
    </message>
    <message>
        <source>Change how %1 is numbered</source>
        <translation>修改 %1 的自增方式</translation>
    </message>
    <message>
        <source>Add constraint %1 to %2</source>
        <translation>为 %2 添加约束 %1</translation>
    </message>
    <message>
        <source>Add constraint %1 to %2 for new rows</source>
        <translation>为 %2 添加约束 %1，仅针对新行</translation>
    </message>
    <message>
        <source>Check the rows of %1 against %2</source>
        <translation>按 %2 检查 %1 的各行</translation>
    </message>
    <message>
        <source>Put %1 in place</source>
        <translation>换上 %1</translation>
    </message>
    <message>
        <source>Drop constraint %1 of %2</source>
        <translation>删除 %2 的约束 %1</translation>
    </message>
    <message>
        <source>Add value %1 to enum %2</source>
        <translation>向枚举 %2 添加值 %1</translation>
    </message>
    <message>
        <source>Build index %1 on %2</source>
        <translation>在 %2 上构建索引 %1</translation>
    </message>
    <message>
        <source>cannot change or drop %1: the foreign key %2 relies on it. Keep those columns unique, or change that key too.</source>
        <translation>无法修改或删除 %1：外键 %2 依赖于它。请保持这些列唯一，或一并修改该外键。</translation>
    </message>
    <message>
        <source>Create index %1 on %2</source>
        <translation>在 %2 上创建索引 %1</translation>
    </message>
    <message>
        <source>Attach the index of partition %1</source>
        <translation>挂接分区 %1 的索引</translation>
    </message>
    <message>
        <source>generated column %1</source>
        <translation>生成列 %1</translation>
    </message>
    <message>
        <source>the partition key</source>
        <translation>分区键</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to something that Mortise does not manage (%2). Choose another name with @@table(…), or leave the model out with @@ignore.</source>
        <translation>无法创建 %1：该名称属于不由 Mortise 管理的对象（%2）。请用 @@table(…) 另选名称，或用 @@ignore 排除该模型。</translation>
    </message>
    <message>
        <source>cannot make %1 optional: it is part of the primary key. Declare another key, or drop this one with --prune.</source>
        <translation>无法将 %1 设为可空：它是主键的一部分。请声明其他主键，或用 --prune 删除此主键。</translation>
    </message>
    <message>
        <source>partition %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>Rename constraint %1 to %2</source>
        <translation>将约束 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Remove %1, which an interrupted run left behind</source>
        <translation>删除执行中断后遗留的 %1</translation>
    </message>
    <message>
        <source>Undo it all unless every check above has passed.</source>
        <translation>除非以上检查全部通过，否则全部撤销。</translation>
    </message>
    <message>
        <source>Run this with sqlite3 -bail, which stops at the first error.</source>
        <translation>请用 sqlite3 -bail 执行，它会在遇到第一个错误时停止。</translation>
    </message>
    <message>
        <source>Not every row of %1 was copied.</source>
        <translation>%1 的行未全部复制。</translation>
    </message>
    <message>
        <source>Rebuild %1: check that no row is missing</source>
        <translation>重建 %1：确认没有行丢失</translation>
    </message>
    <message>
        <source>Fill %1 in rows that are inserted meanwhile</source>
        <translation>为期间插入的行填充 %1</translation>
    </message>
    <message>
        <source>Fill %1 in rows that are updated meanwhile</source>
        <translation>为期间更新的行填充 %1</translation>
    </message>
    <message>
        <source>indexed</source>
        <translation>有索引</translation>
    </message>
    <message>
        <source>The language changes when Mortise next starts. The German and Chinese texts are model-translated.</source>
        <translation>语言将在 Mortise 下次启动时切换。德语和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>The migrations are in no git repository, so edits were not looked for.</source>
        <translation>迁移不在 git 仓库中，因此未检查修改。</translation>
    </message>
    <message>
        <source>Another version or tool wrote it, so this may be only a spelling.</source>
        <translation>它由其他版本或工具写入，因此可能只是写法不同。</translation>
    </message>
    <message>
        <source>@@recreate drops table %1 with its rows, because of this: %2</source>
        <translation>@@recreate 将删除表 %1 及其所有行，原因是：%2</translation>
    </message>
    <message>
        <source>cannot rename %1 to %2: both exist, and the data is still under the old name. Drop %2 and plan again, or move the data yourself and remove the hint.</source>
        <translation>无法将 %1 重命名为 %2：两者都存在，且数据仍在旧名称下。请删除 %2 后重新生成计划，或手动转移数据并移除重命名提示。</translation>
    </message>
    <message>
        <source>cannot backfill %1: it is published and has no replica identity. Give it one with ALTER TABLE … REPLICA IDENTITY.</source>
        <translation>无法回填 %1：它已被发布且没有复制标识。请用 ALTER TABLE … REPLICA IDENTITY 设置。</translation>
    </message>
    <message>
        <source>Keep %1.%2 in step with %3 meanwhile</source>
        <translation>期间使 %1.%2 与 %3 保持同步</translation>
    </message>
    <message>
        <source>cannot drop %1: it is the table&apos;s replica identity. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法删除 %1：它是该表的复制标识。请先用 ALTER TABLE … REPLICA IDENTITY 另选一个。</translation>
    </message>
    <message>
        <source>Make %1 the replica identity again</source>
        <translation>将 %1 重新设为复制标识</translation>
    </message>
    <message>
        <source>cannot change %1 to an enum while these undeclared rules read it as its old type: %2. Declare them, or drop them with --prune.</source>
        <translation>无法将 %1 改为枚举，因为以下未声明的规则仍按旧类型读取它：%2。请声明这些规则，或用 --prune 删除。</translation>
    </message>
    <message>
        <source>Mark table %1 as recreated</source>
        <translation>将表 %1 标记为已重新创建</translation>
    </message>
    <message>
        <source>Keep %1 in step with the columns that it is made from</source>
        <translation>使 %1 与其来源列保持同步</translation>
    </message>
    <message>
        <source>La&amp;nguage</source>
        <translation>语言(&amp;N)</translation>
    </message>
    <message>
        <source>A trigger on %1 keeps some rows from getting their %2.</source>
        <translation>%1 上的某个触发器使部分行无法获得 %2 的值。</translation>
    </message>
    <message>
        <source>Change the trigger, or pass --suppress-triggers.</source>
        <translation>请修改该触发器，或传入 --suppress-triggers。</translation>
    </message>
    <message>
        <source>the trigger %1 watches %2.%3. Change or drop it first, or keep the column.</source>
        <translation>触发器 %1 监视着 %2.%3。请先修改或删除它，或者保留该列。</translation>
    </message>
    <message>
        <source>%1 is listed in mortise.lock, but is missing. Restore it or, if it is meant to be gone, run &apos;mortise lock repair&apos;.</source>
        <translation>%1 列在 mortise.lock 中，但文件不存在。请恢复它；如果确实要删除，请运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>%1 holds no statement, so it would not undo its migration.</source>
        <translation>%1 不含任何语句，因此不会撤销其迁移。</translation>
    </message>
    <message>
        <source>Write the way back in that file. If there is nothing to undo, write &apos;SELECT 1;&apos;.</source>
        <translation>请在该文件中写入回滚语句。如果没有需要撤销的内容，请写 &apos;SELECT 1;&apos;。</translation>
    </message>
    <message>
        <source>%1 is empty, so drift was not looked for.</source>
        <translation>%1 为空，因此未检查漂移。</translation>
    </message>
    <message>
        <source>%1 belongs to the migrations in the folder %2 beside it.</source>
        <translation>%1 属于旁边文件夹 %2 中的迁移。</translation>
    </message>
    <message>
        <source>Give each migrations folder a parent folder of its own. To start afresh, delete that mortise.lock.</source>
        <translation>请为每个迁移文件夹使用单独的上级文件夹。若要重新开始，请删除该 mortise.lock。</translation>
    </message>
    <message>
        <source>%1 The lock file now lists the files as they are.</source>
        <translation>%1 锁文件现已按各文件的现状列出它们。</translation>
    </message>
    <message>
        <source>Line %1 of %2 is no mark that Mortise knows. The marks are %3.</source>
        <translation>%2 的第 %1 行不是 Mortise 能识别的标记。可用的标记有 %3。</translation>
    </message>
    <message>
        <source>Line %1 of %2 begins an ordinary transaction. For another kind, follow it with SET TRANSACTION.</source>
        <translation>%2 的第 %1 行开始的是普通事务。如需其他类型，请在其后使用 SET TRANSACTION。</translation>
    </message>
    <message>
        <source>Correct that line, or remove it.</source>
        <translation>请更正或删除该行。</translation>
    </message>
    <message>
        <source>Step %1 begins on line %2 of the file.</source>
        <translation>步骤 %1 从文件的第 %2 行开始。</translation>
    </message>
    <message>
        <source>%1 did not restore the earlier schema: %2.</source>
        <translation>%1 未能恢复之前的结构：%2。</translation>
    </message>
    <message>
        <source>This has no effect. Put the option %1 inside the parentheses of %2.</source>
        <translation>此处不起作用。请将选项 %1 放入 %2 的括号内。</translation>
    </message>
    <message>
        <source>model() has no option %1, so it has no effect.</source>
        <translation>model() 没有选项 %1，因此它不起作用。</translation>
    </message>
    <message>
        <source>This WHERE has no effect. Put it on the line of its %1.</source>
        <translation>此 WHERE 不起作用。请将它与其 %1 写在同一行。</translation>
    </message>
    <message>
        <source>%1 makes no table, since in a file that calls model() only those calls do.</source>
        <translation>%1 不会生成表，因为在调用 model() 的文件中，只有这些调用才会生成表。</translation>
    </message>
    <message>
        <source>%1 makes no table, since it is a class. Declare it as an interface.</source>
        <translation>%1 是类，因此不会生成表。请将它声明为接口。</translation>
    </message>
    <message>
        <source>%1 makes no table, since it is a type alias. Declare it as an interface, or put @@table inside its braces.</source>
        <translation>%1 是类型别名，因此不会生成表。请将它声明为接口，或在其花括号内写上 @@table。</translation>
    </message>
    <message>
        <source>A build of these indexes failed, so they are left out, and --prune drops them:</source>
        <translation>以下索引构建失败，因此未包含在内，--prune 会删除它们：</translation>
    </message>
    <message>
        <source>Check the database&apos;s name, or create it with createdb.</source>
        <translation>请检查数据库名称，或用 createdb 创建它。</translation>
    </message>
    <message>
        <source>a foreign key refers to table %1, which does not exist. Create or declare it first.</source>
        <translation>有外键引用了不存在的表 %1。请先创建或声明该表。</translation>
    </message>
    <message>
        <source>cannot number %1.%2: some rows have no value in this key. Give them one.</source>
        <translation>无法为 %1.%2 自动编号：部分行在此键中没有值。请为它们赋值。</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 gives values that do not fit its type.</source>
        <translation>%1.%2 的回填产生了与其类型不符的值。</translation>
    </message>
    <message>
        <source>Mend those rows; mortise plan lists them.</source>
        <translation>请修正这些行；mortise plan 会列出它们。</translation>
    </message>
    <message>
        <source>Check the foreign key on %1 (%2)</source>
        <translation>检查 %1 (%2) 上的外键</translation>
    </message>
    <message>
        <source>Bring the full-text index %1 up to date</source>
        <translation>更新全文索引 %1</translation>
    </message>
    <message>
        <source>The table %1 has a constraint or an ON CONFLICT clause that it lacked when this SQL was written. Unless the SQL has run already, plan again on a database that has it.</source>
        <translation>表 %1 带有编写此 SQL 时还没有的约束或 ON CONFLICT 子句。除非此 SQL 已执行过，否则请在带有它的数据库上重新生成计划。</translation>
    </message>
    <message>
        <source>Check that %1 would lose no constraint</source>
        <translation>确认 %1 不会丢失约束</translation>
    </message>
    <message>
        <source>Some values of %1 do not fit its new type, %2. Change those rows; mortise plan lists them.</source>
        <translation>%1 的部分值与其新类型 %2 不符。请修改这些行；mortise plan 会列出它们。</translation>
    </message>
    <message>
        <source>Put the string &quot;%1&quot; in single quotes, before it can mean a column</source>
        <translation>将字符串 &quot;%1&quot; 改用单引号，以免它被当作列名</translation>
    </message>
    <message>
        <source>After this change, %1 would no longer be a table.</source>
        <translation>此更改之后，%1 将不再是表。</translation>
    </message>
    <message>
        <source>If that is meant, make the change in the editor.</source>
        <translation>如果确有此意，请在编辑器中进行更改。</translation>
    </message>
    <message>
        <source>After this change, a field of %1 would no longer have a column.</source>
        <translation>此更改之后，%1 的某个字段将不再有对应的列。</translation>
    </message>
    <message>
        <source>%1 has a column %2 already.</source>
        <translation>%1 已有列 %2。</translation>
    </message>
    <message>
        <source>%1 is computed from %2.</source>
        <translation>%1 是由 %2 计算得出的。</translation>
    </message>
    <message>
        <source>Remove that field first, or change its @generated in the editor.</source>
        <translation>请先移除该字段，或在编辑器中修改其 @generated。</translation>
    </message>
    <message>
        <source>Atomo does not look up the constant %1; Mortise does. Write its value here.</source>
        <translation>Atomo 不会解析常量 %1，而 Mortise 会。请在此处直接写出它的值。</translation>
    </message>
    <message>
        <source>Atomo makes tables only of the keys of an object, as in &quot;models: { Model: {} }&quot;. Mortise reads this list.</source>
        <translation>Atomo 只根据对象的键生成表，如 &quot;models: { Model: {} }&quot;。Mortise 会读取此列表。</translation>
    </message>
    <message>
        <source>The constraints in a spread have no effect. List them in the model.</source>
        <translation>展开语法中的约束不起作用。请在模型中逐一列出。</translation>
    </message>
    <message>
        <source>check() takes no .%1(). Put the whole condition in its SQL.</source>
        <translation>check() 不接受 .%1()。请将完整条件写在其 SQL 中。</translation>
    </message>
    <message>
        <source>%1 and %2 both say that they were %3, and only one can get its data. Remove the hint that is wrong, or that every database has followed.</source>
        <translation>%1 和 %2 都声明原名为 %3，但只有一个能获得其数据。请移除错误的提示，或所有数据库都已应用的提示。</translation>
    </message>
    <message>
        <source>A model has no key %1, so it has no effect.</source>
        <translation>模型没有键 %1，因此它不起作用。</translation>
    </message>
    <message>
        <source>These rules make no check. Write them as one string, such as &apos;min:1|max:9&apos;.</source>
        <translation>这些规则不会生成检查约束。请将它们写成一个字符串，例如 &apos;min:1|max:9&apos;。</translation>
    </message>
    <message>
        <source>The value %1 of %2 becomes %3, but these still say %1: %4. Change them too.</source>
        <translation>%2 的值 %1 将变为 %3，但以下位置仍使用 %1：%4。请一并修改。</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so a foreign key of %1 cannot refer to %2. Name that table without one, or remove the key.</source>
        <translation>SQLite 没有命名空间，因此 %1 的外键不能引用 %2。请去掉该表名中的命名空间，或移除该外键。</translation>
    </message>
    <message>
        <source>Some rows did not take their value for %1, such as those with (%2) = %3.</source>
        <translation>部分行未能写入 %1 的值，例如 (%2) = %3 的行。</translation>
    </message>
    <message>
        <source>A trigger or rule may be stopping their update. Disable it or pass --suppress-triggers, then run this again.</source>
        <translation>可能有触发器或规则阻止了更新。请禁用它或指定 --suppress-triggers，然后重新运行。</translation>
    </message>
    <message>
        <source>cannot drop or defer the primary key of %1: the table is published, so its updates and deletes would fail. Choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法删除 %1 的主键或将其设为可延迟：该表已发布，其更新和删除将会失败。请先用 ALTER TABLE … REPLICA IDENTITY 选择其他标识。</translation>
    </message>
    <message>
        <source>the backfill of %1.%2 reads the generated column %3, which is added after it. Write that column&apos;s expression in its place.</source>
        <translation>%1.%2 的回填读取了生成列 %3，而该列在回填之后才会添加。请改写为该列的表达式。</translation>
    </message>
    <message>
        <source>cannot make %1 optional: it is part of the table&apos;s replica identity. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法将 %1 设为可空：它是该表复制标识的一部分。请先用 ALTER TABLE … REPLICA IDENTITY 选择其他标识。</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 reads a column that is dropped, so a write for which its expression fails is rejected meanwhile.</source>
        <translation>%1.%2 的回填会读取一个将被删除的列，因此在此期间，导致其表达式出错的写入会被拒绝。</translation>
    </message>
    <message>
        <source>%1 lock on %2</source>
        <translation>%2 上的 %1 锁</translation>
    </message>
    <message>
        <source>Lock: %1</source>
        <translation>锁：%1</translation>
    </message>
    <message>
        <source>%1 · %2 tables</source>
        <translation>%1 · %2 个表</translation>
    </message>
    <message>
        <source>Connect as the role that runs the migrations, or have it grant this one access.</source>
        <translation>请以运行迁移的角色连接，或让该角色授予当前角色访问权限。</translation>
    </message>
    <message>
        <source>Undo what is left of its steps yourself, run &apos;mortise rollback --forget&apos;, and start again.</source>
        <translation>请自行撤销其残留的步骤，运行 &apos;mortise rollback --forget&apos;，然后重新开始。</translation>
    </message>
    <message>
        <source>Step %1 of %2 has run, but its effect is gone, and running it again would destroy data: %3.</source>
        <translation>%2 的第 %1 步已运行，但其效果已消失，再次运行会销毁数据：%3。</translation>
    </message>
    <message>
        <source>%1 cannot go on: its backfill of %2.%3 has been ended meanwhile, and its remaining steps rely on it.</source>
        <translation>%1 无法继续：%2.%3 的回填已被结束，而剩余步骤依赖于它。</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because this user may not read all of %2. The database checks them when the step runs.</source>
        <translation>无法预先针对 %1 检查各行，因为当前用户无权读取 %2 的全部内容。数据库会在该步骤运行时检查。</translation>
    </message>
    <message>
        <source>A script does not watch replica lag, so --max-replica-lag has no effect on it. Slow it with --batch-pause, or use &apos;mortise apply&apos;.</source>
        <translation>脚本不监视副本延迟，因此 --max-replica-lag 对它无效。请用 --batch-pause 放慢速度，或使用 &apos;mortise apply&apos;。</translation>
    </message>
    <message>
        <source>A script runs on one connection, so --jobs has no effect on it.</source>
        <translation>脚本只使用一个连接，因此 --jobs 对它无效。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>Also blocks reads and writes of %1.</source>
        <translation>还会阻塞 %1 的读写。</translation>
    </message>
    <message>
        <source>Also blocks writes to %1.</source>
        <translation>还会阻塞对 %1 的写入。</translation>
    </message>
    <message>
        <source>cannot fill %1: its table has an open backfill that began under another search path. Put %2 first on the path, and finish or abort that one.</source>
        <translation>无法填充 %1：该表有一个在另一搜索路径下开始且尚未结束的回填。请把 %2 放在路径最前，并完成或中止那个回填。</translation>
    </message>
    <message>
        <source>cannot suppress triggers for the backfill of %1: that would fire these triggers, which are enabled for replicas only: %2. Leave out --suppress-triggers.</source>
        <translation>无法为 %1 的回填抑制触发器：这会触发以下仅对副本启用的触发器：%2。请去掉 --suppress-triggers。</translation>
    </message>
    <message>
        <source>A backfill is open whose record this user may not read, so work may be left that this plan does not show. Plan as %1, or grant SELECT on _mortise_backfills.</source>
        <translation>有一个回填尚未结束，而当前用户无权读取其记录，因此可能还有本计划未显示的工作。请以 %1 的身份生成计划，或授予 _mortise_backfills 的 SELECT 权限。</translation>
    </message>
    <message>
        <source>The backfill of %1 fires these triggers in spite of --suppress-triggers, since they are always enabled: %2.</source>
        <translation>尽管指定了 --suppress-triggers，%1 的回填仍会触发以下始终启用的触发器：%2。</translation>
    </message>
    <message>
        <source>Cannot connect to PostgreSQL. The reason is not shown, since it may quote the password.</source>
        <translation>无法连接到 PostgreSQL。原因中可能含有密码，因此不予显示。</translation>
    </message>
    <message>
        <source>A second connection to PostgreSQL was accepted, but got no answer.</source>
        <translation>到 PostgreSQL 的第二个连接已被接受，但没有得到应答。</translation>
    </message>
    <message>
        <source>If it goes through a pooler, make the pool larger or connect directly.</source>
        <translation>如果连接经过连接池，请加大连接池或直接连接。</translation>
    </message>
    <message>
        <source>Nothing of this migration was run: %1</source>
        <translation>此迁移的任何部分都未运行：%1</translation>
    </message>
    <message>
        <source>A new history begins in %1, though %2 has one and is on the search path too. If that is the one you mean, put %2 first on the path.</source>
        <translation>将在 %1 中开始新的历史，但 %2 已有历史且同样在搜索路径中。如果您指的是后者，请把 %2 放在路径最前。</translation>
    </message>
    <message>
        <source>a new %1.%2 would hide %3.%2, since a namespace named after the role comes first on the search path. Set search_path to begin with the one that you mean, %3 or %1.</source>
        <translation>新的 %1.%2 会遮蔽 %3.%2，因为与角色同名的命名空间在搜索路径中排在最前。请让 search_path 以您所指的 %3 或 %1 开头。</translation>
    </message>
    <message>
        <source>The new %1.%2 will hide %3.%2 from clients with this search path. If that is the one you mean, put %3 first on the path.</source>
        <translation>对使用此搜索路径的客户端，新的 %1.%2 会遮蔽 %3.%2。如果您指的是后者，请把 %3 放在路径最前。</translation>
    </message>
    <message>
        <source>This migration would change %1, but that namespace has a history of its own and has run it already.</source>
        <translation>此迁移会更改 %1，但该命名空间有自己的历史，并且已经运行过它。</translation>
    </message>
    <message>
        <source>If that history is the one you mean, put its namespace first on the search path. If the change is due once for each namespace, take that one off the path.</source>
        <translation>如果您指的是那份历史，请把它的命名空间放在搜索路径最前。如果每个命名空间都应执行一次此更改，请把那个命名空间从路径中移除。</translation>
    </message>
    <message>
        <source>Run SET search_path first, beginning with the namespace that you mean.</source>
        <translation>请先运行 SET search_path，并以您所指的命名空间开头。</translation>
    </message>
    <message>
        <source>A new %s in %s would hide the one that is further along the search path.</source>
        <translation>新的 %s（位于 %s）会遮蔽搜索路径中靠后的同名对象。</translation>
    </message>
    <message>
        <source>This script was made for the namespace %s, but the search path begins with %s.</source>
        <translation>此脚本是为命名空间 %s 生成的，但搜索路径以 %s 开头。</translation>
    </message>
    <message>
        <source>There is no %s in %s, so this script would change another namespace&apos;s.</source>
        <translation>%s 不在 %s 中，因此此脚本会更改另一个命名空间中的同名对象。</translation>
    </message>
    <message>
        <source>New tables in %s, which is named after the role, would hide those in %s.</source>
        <translation>%s 与角色同名，其中的新表会遮蔽 %s 中的表。</translation>
    </message>
    <message>
        <source>The search path begins with %1, but this project lives in %2, so a name without a namespace is taken to be there. For other clients, a table of the same name in %1 would hide it.</source>
        <translation>搜索路径以 %1 开头，但此项目位于 %2，因此不带命名空间的名称被视为位于后者。对其他客户端而言，%1 中的同名表会遮蔽它。</translation>
    </message>
    <message>
        <source>The namespaces %1 and %2 each hold a history of the same migrations, and the search path does not say which one is meant.</source>
        <translation>命名空间 %1 和 %2 各有一份相同迁移的历史，而搜索路径无法说明指的是哪一个。</translation>
    </message>
    <message>
        <source>Look which of them has the real tables. Then drop the other&apos;s, with its _mortise_migrations, or set search_path to begin with the one that you mean.</source>
        <translation>请查看哪一个含有真正的表。然后删除另一个中的表及其 _mortise_migrations，或让 search_path 以您所指的那个开头。</translation>
    </message>
    <message>
        <source>This project lives in %1, which is not first on the search path, and a pooler in transaction mode cannot keep another path.</source>
        <translation>此项目位于 %1，它不在搜索路径的最前，而事务模式的连接池无法保持另一个路径。</translation>
    </message>
    <message>
        <source>Connect to PostgreSQL directly, or set the role&apos;s search_path to begin with %1.</source>
        <translation>请直接连接到 PostgreSQL，或让该角色的 search_path 以 %1 开头。</translation>
    </message>
    <message>
        <source>syntax error at or near &quot;%1&quot;</source>
        <translation>“%1”附近有语法错误</translation>
    </message>
    <message>
        <source>cannot add column %1: its default gives the existing rows no value (%2). Give them one with @backfill(…) or --backfill.</source>
        <translation>无法添加列 %1：其默认值无法为现有行提供值（%2）。请用 @backfill(…) 或 --backfill 提供。</translation>
    </message>
    <message>
        <source>cannot add column %1: its domain rejects the value that the existing rows would get (%2). Give it a default that the domain accepts.</source>
        <translation>无法添加列 %1：其域拒绝现有行将得到的值（%2）。请为它指定该域接受的默认值。</translation>
    </message>
    <message>
        <source>cannot check the rows of %1, because the server stopped the query: %2. Try again once that cause is gone.</source>
        <translation>无法检查 %1 的各行，因为服务器中止了查询：%2。请在排除该原因后重试。</translation>
    </message>
    <message>
        <source>After a failure nothing more is run. If you remove a part, keep its line that sets mortise.step.</source>
        <translation>出错后不会再运行任何内容。如果删除某一部分，请保留其中设置 mortise.step 的那一行。</translation>
    </message>
    <message>
        <source>%1 has rows, and this change was planned for an empty table. Export the plan from this database.</source>
        <translation>%1 中有行，而此更改是针对空表计划的。请从此数据库导出计划。</translation>
    </message>
    <message>
        <source>Give %1 the same value whoever writes</source>
        <translation>无论由谁写入，都让 %1 得到相同的值</translation>
    </message>
    <message>
        <source>Make room for the record of %1</source>
        <translation>为 %1 的记录准备位置</translation>
    </message>
    <message>
        <source>Note which values of %1 come from writers</source>
        <translation>记下 %1 的哪些值来自写入方</translation>
    </message>
    <message>
        <source>Remove the earlier fill triggers of %1</source>
        <translation>移除 %1 先前的填充触发器</translation>
    </message>
    <message>
        <source>Hold back the default of %1 until the backfill ends</source>
        <translation>在回填结束前暂缓设置 %1 的默认值</translation>
    </message>
    <message>
        <source>Notice a writer who sets %1 to the value that it has</source>
        <translation>识别把 %1 设为其现有值的写入方</translation>
    </message>
    <message>
        <source>Fill %1 for replication and bulk loads too</source>
        <translation>在复制和批量导入时也填充 %1</translation>
    </message>
    <message>
        <source>Check that %1 is complete, before %2 is dropped</source>
        <translation>在删除 %2 之前检查 %1 是否完整</translation>
    </message>
    <message>
        <source>Check that %1 has followed every write</source>
        <translation>检查 %1 是否跟随了每一次写入</translation>
    </message>
    <message>
        <source>In %1, %2 differs from what its @backfill gives. It stays so when %3 is dropped, so update it first where that holds the newer value.</source>
        <translation>在 %1中，%2 与其 @backfill 的结果不同。删除 %3 时它会保持不变，因此若后者的值较新，请先更新它。</translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>cannot drop %1: %2 is filled from it, and has no value in some rows that would get one. Fill those rows, or remove the @backfill if they are meant to stay empty.</source>
        <translation>无法删除 %1：%2 由它填充，而一些本应有值的行还没有值。请填充这些行；如果它们本应留空，请移除 @backfill。</translation>
    </message>
    <message>
        <source>cannot drop %1: the @backfill of %2 reads it, and cannot be checked (%3). Correct or remove that annotation.</source>
        <translation>无法删除 %1：%2 的 @backfill 会读取它，且无法检查（%3）。请更正或移除该注解。</translation>
    </message>
    <message>
        <source>cannot drop %1 and keep the fill trigger that reads it. Prune it after &apos;mortise backfill finish&apos;.</source>
        <translation>无法在删除 %1 的同时保留读取它的填充触发器。请在 &apos;mortise backfill finish&apos; 之后再清除它。</translation>
    </message>
    <message>
        <source>The backfill of %1 looks up %2, which is dropped, and does not follow writes to it. Stop those writes first.</source>
        <translation>%1 的回填会查找即将删除的 %2，且不会跟随对它的写入。请先停止这些写入。</translation>
    </message>
    <message>
        <source>Gather the statistics of %1 again</source>
        <translation>重新收集 %1 的统计信息</translation>
    </message>
    <message>
        <source>Column %1 gets a new sequence. It takes over the increment and limits of the old one, so it counts up by one only if that did.</source>
        <translation>列 %1 将获得新的序列。它沿用旧序列的步长和界限，因此只有旧序列每次加一时它才每次加一。</translation>
    </message>
    <message>
        <source>cannot change %1 in this way: it is the table&apos;s replica identity, which must be unique, immediate, whole and on required columns. Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法这样更改 %1：它是该表的复制标识，必须唯一、立即检查、覆盖所有行且建立在必填列上。请先用 ALTER TABLE … REPLICA IDENTITY 另选一个。</translation>
    </message>
    <message>
        <source>Give %1 the settings of the index that it replaces</source>
        <translation>让 %1 沿用它所替换的索引的设置</translation>
    </message>
    <message>
        <source>Remove the mark that an interrupted run put on %1</source>
        <translation>移除中断的运行留在 %1 上的标记</translation>
    </message>
    <message>
        <source>Column %1.%2 is declared optional, but the constraint %3 rejects new NULLs. Declare it required, or drop that constraint.</source>
        <translation>列 %1.%2 声明为可选，但约束 %3 会拒绝新的 NULL。请将它声明为必填，或删除该约束。</translation>
    </message>
    <message>
        <source>Writers of %1 also wait for as long as %2 is scanned or rewritten, because one transaction must lock them all.</source>
        <translation>在扫描或重写 %2 期间，%1 的写入方也要等待，因为一个事务必须把它们全部锁住。</translation>
    </message>
    <message>
        <source>So that they can go on inserting, these roles are granted USAGE on the new sequence of %1: %2.</source>
        <translation>为了能继续插入，以下角色将获得 %1 的新序列的 USAGE 权限：%2。</translation>
    </message>
    <message>
        <source>These roles have privileges on single columns of %1, and get none on a new one: %2. Grant it to them if they need it, as SELECT * does.</source>
        <translation>以下角色拥有 %1 的个别列的权限，不会获得新列的权限：%2。如有需要（例如 SELECT *），请另行授予。</translation>
    </message>
    <message>
        <source>%1 is made anew, and will belong to this user. To keep its owner %2, grant that role CREATE on the namespace first.</source>
        <translation>%1 将被重建，并归当前用户所有。若要保留其所有者 %2，请先授予该角色此命名空间的 CREATE 权限。</translation>
    </message>
    <message>
        <source>%1 is made anew outside its tablespace %2. To keep it there, grant this user CREATE on the tablespace first.</source>
        <translation>%1 将在其表空间 %2 之外重建。若要留在原处，请先授予当前用户该表空间的 CREATE 权限。</translation>
    </message>
    <message>
        <source>A prepared statement that returns %1 fails after the change of type, until its client prepares it again. Have such clients reconnect.</source>
        <translation>更改类型后，返回 %1 的预备语句会失败，直到客户端重新预备它。请让这些客户端重新连接。</translation>
    </message>
    <message>
        <source>After the rewrite, %1 looks empty to a REPEATABLE READ or SERIALIZABLE transaction whose snapshot is older. Let such transactions end first.</source>
        <translation>重写之后，对快照较旧的 REPEATABLE READ 或 SERIALIZABLE 事务而言，%1 看起来是空的。请先让这些事务结束。</translation>
    </message>
    <message>
        <source>cannot recreate %1: that would take it out of publication %2. Remove it from the publication first, and add it again afterwards.</source>
        <translation>无法重建 %1：这会使它脱离发布 %2。请先将它从发布中移除，之后再重新加入。</translation>
    </message>
    <message>
        <source>cannot make %1.%2 part of the replica identity: publication %3 does not send that column, so updates and deletes would fail. Have it sent with ALTER PUBLICATION, or choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法让 %1.%2 成为复制标识的一部分：发布 %3 不发送该列，更新和删除会因此失败。请用 ALTER PUBLICATION 让它被发送，或先用 ALTER TABLE … REPLICA IDENTITY 另选标识。</translation>
    </message>
    <message>
        <source>cannot take %1.%2 out of the replica identity: publication %3 filters rows by it, so updates and deletes would fail. Change that filter, or choose another identity with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>无法把 %1.%2 移出复制标识：发布 %3 按它筛选行，更新和删除会因此失败。请更改该筛选条件，或先用 ALTER TABLE … REPLICA IDENTITY 另选标识。</translation>
    </message>
    <message>
        <source>The new table %1 becomes part of publication %2. Create it on each subscriber first, or its first row stops their replication.</source>
        <translation>新表 %1 将成为发布 %2 的一部分。请先在每个订阅端创建它，否则它的第一行就会使复制停止。</translation>
    </message>
    <message>
        <source>Table %1 is published and has no replica identity, so its updates and deletes will fail. Give it a primary key, or set one with ALTER TABLE … REPLICA IDENTITY.</source>
        <translation>表 %1 已被发布且没有复制标识，因此其更新和删除会失败。请为它添加主键，或用 ALTER TABLE … REPLICA IDENTITY 设置。</translation>
    </message>
    <message>
        <source>Table %1 is in publication %2, and schema changes are not replicated. Change each subscriber too, or its replication may stop: add columns and relax rules there first, and rename or change types on both sides at once.</source>
        <translation>表 %1 属于发布 %2，而结构更改不会被复制。请同时更改每个订阅端，否则其复制可能停止：先在订阅端添加列、放宽规则，重命名或更改类型则两端同时进行。</translation>
    </message>
    <message>
        <source>Table %1 gets its rows from a subscription. Replication stops at a row of the publisher that no longer fits, so drop, rename or restrict nothing here before the publisher has.</source>
        <translation>表 %1 的行来自订阅。遇到不再适用的发布端的行时复制会停止，因此在发布端完成之前，请勿在此删除、重命名或收紧任何内容。</translation>
    </message>
    <message>
        <source>cannot backfill %1: it fires trigger %2, which names %3, and this plan renames that. Apply the rename and change the trigger first, or pass --suppress-triggers.</source>
        <translation>无法回填 %1：它会触发触发器 %2，该触发器引用了 %3，而本计划会将其重命名。请先应用重命名并修改触发器，或传入 --suppress-triggers。</translation>
    </message>
    <message>
        <source>cannot run the step &apos;%1&apos;, because these depend on what it drops or changes: %2. Change or drop them first; Mortise never uses CASCADE.</source>
        <translation>无法运行步骤“%1”，因为以下对象依赖于它要删除或更改的内容：%2。请先更改或删除它们；Mortise 从不使用 CASCADE。</translation>
    </message>
    <message>
        <source>the database rejects the SQL for the step &apos;%1&apos;: %2. Correct it in the schema file, or first change what is in its way.</source>
        <translation>数据库拒绝了步骤“%1”的 SQL：%2。请在结构文件中更正，或先更改妨碍它的对象。</translation>
    </message>
    <message>
        <source>this database rejects the SQL for the step &apos;%1&apos;: %2. Change what is in its way, or correct the migration.</source>
        <translation>此数据库拒绝了步骤“%1”的 SQL：%2。请更改妨碍它的对象，或更正该迁移。</translation>
    </message>
    <message>
        <source>cannot build index %1: its expression fails for some rows of %2. Change those rows, or leave them out of the index with WHERE.</source>
        <translation>无法构建索引 %1：其表达式对 %2 的某些行求值失败。请更改这些行，或用 WHERE 将它们排除在索引之外。</translation>
    </message>
    <message>
        <source>cannot build index %1: some rows of %2 have a key that is too big for a B-tree. Shorten those values, or index a hash of them, such as md5(…).</source>
        <translation>无法构建索引 %1：%2 的某些行的键对 B 树来说过大。请缩短这些值，或对其哈希值（如 md5(…)）建立索引。</translation>
    </message>
    <message>
        <source>The plan ran on the copy. The result matches the schema file, apart from what was left out.</source>
        <translation>计划已在副本上运行。除被略过的部分外，结果与结构文件一致。</translation>
    </message>
    <message>
        <source>The tables of steps %1 to %2 are too busy to be locked all at once, so these steps run in %3 transactions.</source>
        <translation>第 %1 至 %2 步的表过于繁忙，无法同时全部锁定，因此这些步骤分 %3 个事务运行。</translation>
    </message>
    <message>
        <source>The name that this step needs belongs to something with another definition.</source>
        <translation>此步骤所需的名称已属于定义不同的对象。</translation>
    </message>
    <message>
        <source>Rename or drop that object, or choose another name, then run this again.</source>
        <translation>请重命名或删除该对象，或另选名称，然后重新运行。</translation>
    </message>
    <message>
        <source>The statement ran, but the database does not show its effect.</source>
        <translation>语句已运行，但数据库中看不到其效果。</translation>
    </message>
    <message>
        <source>Check whether something else has its name, or has undone it, then run this again.</source>
        <translation>请检查是否有其他对象占用了该名称或撤销了它，然后重新运行。</translation>
    </message>
    <message>
        <source>the %1 seems to use %2, and cannot be checked here: %3. Change or drop it first, or keep what it uses.</source>
        <translation>%1 似乎使用了 %2，且无法在此检查：%3。请先更改或删除它，或保留它所使用的对象。</translation>
    </message>
    <message>
        <source>If your application or a newer SQLite has the collation, function or module that this needs, export the SQL with --no-preflight and run it there.</source>
        <translation>如果您的应用或较新的 SQLite 具有所需的排序规则、函数或模块，请用 --no-preflight 导出 SQL 并在那里运行。</translation>
    </message>
    <message>
        <source>This SQL is not one statement.</source>
        <translation>这段 SQL 不是单条语句。</translation>
    </message>
    <message>
        <source>This SQL has a parameter that is given no value.</source>
        <translation>这段 SQL 含有未赋值的参数。</translation>
    </message>
    <message>
        <source>%1 holds a definition that SQLite %2 cannot read. A newer SQLite may have written it.</source>
        <translation>%1 含有 SQLite %2 无法读取的定义。它可能由较新的 SQLite 写入。</translation>
    </message>
    <message>
        <source>Run Mortise with a SQLite library as new as your application&apos;s, or write that definition in the older syntax.</source>
        <translation>请使用与您的应用同样新的 SQLite 库运行 Mortise，或用较旧的语法改写该定义。</translation>
    </message>
    <message>
        <source>The schema stands for bytes that are not UTF-8, which a file of SQL cannot keep.</source>
        <translation>该结构含有非 UTF-8 字节，SQL 文件无法保留它们。</translation>
    </message>
    <message>
        <source>Use mortise apply, which keeps them.</source>
        <translation>请使用 mortise apply，它会保留这些字节。</translation>
    </message>
    <message>
        <source>This SQL stands for bytes that are not UTF-8. Run it with mortise migrate.</source>
        <translation>这段 SQL 含有非 UTF-8 字节。请用 mortise migrate 运行。</translation>
    </message>
    <message>
        <source>Some rows of %1 still lack their %2. A trigger may have skipped them; run mortise apply.</source>
        <translation>%1 的某些行仍缺少 %2。可能是触发器跳过了它们；请运行 mortise apply。</translation>
    </message>
    <message>
        <source>Check that every row of %1 has its %2</source>
        <translation>检查 %1 的每一行是否都有 %2</translation>
    </message>
    <message>
        <source>Bring %1.%2 up to date with the rows that it looks up</source>
        <translation>使 %1.%2 与它所查找的行保持一致</translation>
    </message>
    <message>
        <source>%1.%2 is filled from something that this plan drops, and has no value in some rows that would get one. Fill those rows, or remove the @backfill if they are meant to stay empty.</source>
        <translation>%1.%2 由本计划要删除的内容填充，而一些本应有值的行还没有值。请填充这些行；如果它们本应留空，请移除 @backfill。</translation>
    </message>
    <message>
        <source>Rows that were written during the backfill of %1 give values that do not fit its type. Mend those rows, or give them a value of their own.</source>
        <translation>在 %1 回填期间写入的行得出的值不符合其类型。请修正这些行，或为它们单独指定值。</translation>
    </message>
    <message>
        <source>Check that every value that %1 was given fits its type</source>
        <translation>检查 %1 得到的每个值是否符合其类型</translation>
    </message>
    <message>
        <source>%1 is out of step with %2 in some rows, as after a write with triggers off. Give it the right value in those rows, or NULL to have it worked out again.</source>
        <translation>在某些行中 %1 与 %2 不一致，例如在关闭触发器的情况下写入之后。请在这些行中填入正确的值，或设为 NULL 以重新计算。</translation>
    </message>
    <message>
        <source>The backfill of %1 was open when this SQL was written, and is not now. Plan again.</source>
        <translation>生成这段 SQL 时 %1 的回填尚未结束，而现在已结束。请重新生成计划。</translation>
    </message>
    <message>
        <source>Check that the backfill of %1 is still open</source>
        <translation>检查 %1 的回填是否尚未结束</translation>
    </message>
    <message>
        <source>Check that the backfill of %1 finds what it reads</source>
        <translation>检查 %1 的回填能否找到它要读取的内容</translation>
    </message>
    <message>
        <source>Make the table that holds the options for %1</source>
        <translation>创建保存 %1 的选项的表</translation>
    </message>
    <message>
        <source>Record the options for %1</source>
        <translation>记录 %1 的选项</translation>
    </message>
    <message>
        <source>Make the table that marks writers&apos; own values of %1</source>
        <translation>创建用于标记写入方自定的 %1 值的表</translation>
    </message>
    <message>
        <source>Keep VACUUM from renumbering the rows of %1</source>
        <translation>防止 VACUUM 对 %1 的行重新编号</translation>
    </message>
    <message>
        <source>Mark the values that writers have given %1 so far</source>
        <translation>标记写入方迄今赋予 %1 的值</translation>
    </message>
    <message>
        <source>Note the rows in which a writer sets %1</source>
        <translation>记下写入方设置了 %1 的行</translation>
    </message>
    <message>
        <source>Forget which values of %1 writers gave</source>
        <translation>清除 %1 的哪些值来自写入方的记录</translation>
    </message>
    <message>
        <source>Drop the table that held the options for %1</source>
        <translation>删除保存 %1 的选项的表</translation>
    </message>
    <message>
        <source>Make sure of the table that holds the progress of backfills</source>
        <translation>确保保存回填进度的表存在</translation>
    </message>
    <message>
        <source>The key of %1 cannot change while the backfill of %1.%2 is open.</source>
        <translation>在 %1.%2 的回填结束之前，%1 的键不能更改。</translation>
    </message>
    <message>
        <source>Change it in a plan of its own, before the backfill begins or after it is finished.</source>
        <translation>请在回填开始之前或完成之后，用单独的计划更改它。</translation>
    </message>
    <message>
        <source>A script has no loops, so %1.%2 is filled in at most %3 batches. On more than %4 rows, they are larger than --batch-size.</source>
        <translation>脚本没有循环，因此 %1.%2 最多分 %3 批填充。超过 %4 行时，每批会大于 --batch-size。</translation>
    </message>
    <message>
        <source>--batch-pause has no effect here: SQL cannot sleep. Each batch is followed by a short rest.</source>
        <translation>--batch-pause 在此无效：SQL 无法休眠。每批之后会有短暂的间歇。</translation>
    </message>
    <message>
        <source>--suppress-triggers uses .dbconfig, which only the sqlite3 program knows.</source>
        <translation>--suppress-triggers 使用 .dbconfig，只有 sqlite3 程序能识别它。</translation>
    </message>
    <message>
        <source>--lock-wait and --lock-attempts have no effect here: each transaction waits up to 10 s for the file.</source>
        <translation>--lock-wait 和 --lock-attempts 在此无效：每个事务最多等待文件 10 秒。</translation>
    </message>
    <message>
        <source>The step &quot;%1&quot; holds bytes that are not UTF-8, which an exported file cannot keep.</source>
        <translation>步骤“%1”含有非 UTF-8 字节，导出的文件无法保留它们。</translation>
    </message>
    <message>
        <source>Use mortise apply or a migration, which keep them.</source>
        <translation>请使用 mortise apply 或迁移，它们会保留这些字节。</translation>
    </message>
    <message>
        <source>Should it run without -bail, nothing after an error runs either: a comment that joins two
statements makes them fail together, and no part begins unless the one before it has ended.</source>
        <translation>即使运行时没有 -bail，出错后也不会再运行任何内容：连接两条语句的注释
使它们一同失败，而且前一部分结束之前，后一部分不会开始。</translation>
    </message>
    <message>
        <source>The table %1 has rows, and was empty when this SQL was written. Plan again, so that they are filled.</source>
        <translation>表 %1 中有行，而生成这段 SQL 时它是空的。请重新生成计划，以便填充这些行。</translation>
    </message>
    <message>
        <source>Check that %1 is still empty</source>
        <translation>检查 %1 是否仍为空</translation>
    </message>
    <message>
        <source>An earlier release began the backfill of %1.%2, and may have missed updates to what this plan drops. That cannot be checked for %3. To have a row worked out again, set its %2 to NULL before you apply.</source>
        <translation>%1.%2 的回填由较早的版本开始，可能遗漏了对本计划要删除内容的更新。对 %3 无法检查这一点。若要重新计算某一行，请在应用之前把它的 %2 设为 NULL。</translation>
    </message>
    <message>
        <source>The backfill of %1.%2 reads %3.</source>
        <translation>%1.%2 的回填会读取 %3。</translation>
    </message>
    <message>
        <source>Finish or abort that one first.</source>
        <translation>请先完成或中止那个回填。</translation>
    </message>
    <message>
        <source>Every step is applied. %1 change was left out.</source>
        <translation>所有步骤均已应用。排除了 %1 项变更。</translation>
    </message>
    <message>
        <source>Every step is applied. %1 changes were left out.</source>
        <translation>所有步骤均已应用。排除了 %1 项变更。</translation>
    </message>
    <message>
        <source>Every step is applied. %1 object could not be compared.</source>
        <translation>所有步骤均已应用。有 %1 个对象无法比较。</translation>
    </message>
    <message>
        <source>Every step is applied. %1 objects could not be compared.</source>
        <translation>所有步骤均已应用。有 %1 个对象无法比较。</translation>
    </message>
    <message>
        <source>Every step is applied, and the database is in sync with the file.</source>
        <translation>所有步骤均已应用，数据库已与文件同步。</translation>
    </message>
    <message>
        <source>materialized</source>
        <translation>物化</translation>
    </message>
    <message>
        <source>%1 view</source>
        <translation>%1 个视图</translation>
    </message>
    <message>
        <source>%1 views</source>
        <translation>%1 个视图</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>The database could not compare the two: %1</source>
        <translation>数据库无法比较两者：%1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>授予 %2 的%1</translation>
    </message>
    <message>
        <source>%1 more lines</source>
        <translation>另有 %1 行</translation>
    </message>
    <message>
        <source>%1 unchanged lines</source>
        <translation>%1 行未更改</translation>
    </message>
    <message>
        <source>The %1 %2 goes, with %3 row.</source>
        <translation>将删除%1 %2 及其 %3 行数据。</translation>
    </message>
    <message>
        <source>The %1 %2 goes, with %3 rows.</source>
        <translation>将删除%1 %2 及其 %3 行数据。</translation>
    </message>
    <message>
        <source>%1 object not compared</source>
        <translation>%1 个对象未比较</translation>
    </message>
    <message>
        <source>%1 objects not compared</source>
        <translation>%1 个对象未比较</translation>
    </message>
    <message>
        <source>another answer to NULL</source>
        <translation>对 NULL 的处理方式改变</translation>
    </message>
    <message>
        <source>Make %1 stop inheriting from %2</source>
        <translation>使 %1 不再继承 %2</translation>
    </message>
    <message>
        <source>Make %1 inherit from %2</source>
        <translation>使 %1 继承 %2</translation>
    </message>
    <message>
        <source>Detach partition %1 from %2</source>
        <translation>从 %2 分离分区 %1</translation>
    </message>
    <message>
        <source>Attach %1 to %2 as a partition</source>
        <translation>将 %1 作为分区挂接到 %2</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>重置 %1</translation>
    </message>
    <message>
        <source>Drop %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>创建 %1</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>将 %1 重命名为 %2</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>替换 %1</translation>
    </message>
    <message>
        <source>The database has objects that the schema file does not declare, so this migration does not create them: %1. Declare them (&apos;mortise import --all&apos; shows how), or add their SQL to it.</source>
        <translation>数据库中有结构文件未声明的对象，因此此迁移不会创建它们：%1。请声明它们（可参考 &apos;mortise import --all&apos;），或将其 SQL 加入此迁移。</translation>
    </message>
    <message>
        <source>What they do to privileges or owners may not show on an empty database.</source>
        <translation>它们对权限或所有者的改动在空数据库上可能体现不出来。</translation>
    </message>
    <message>
        <source>The column&apos;s comment, on PostgreSQL.</source>
        <translation>列的注释（PostgreSQL）。</translation>
    </message>
    <message>
        <source>The options of the sequence that numbers the column, on PostgreSQL.</source>
        <translation>为该列编号的序列的选项（PostgreSQL）。</translation>
    </message>
    <message>
        <source>How PostgreSQL samples and stores the column.</source>
        <translation>PostgreSQL 对该列的采样和存储方式。</translation>
    </message>
    <message>
        <source>What SQLite does when a required column is given NULL.</source>
        <translation>必填列被赋予 NULL 时 SQLite 的处理方式。</translation>
    </message>
    <message>
        <source>The table inherits from those of these models, on PostgreSQL.</source>
        <translation>该表继承这些模型的表（PostgreSQL）。</translation>
    </message>
    <message>
        <source>Renames the table or the enum that had this name, keeping its data.</source>
        <translation>重命名原先使用此名称的表或枚举，并保留数据。</translation>
    </message>
    <message>
        <source>The comment of the table or the enum, on PostgreSQL.</source>
        <translation>表或枚举的注释（PostgreSQL）。</translation>
    </message>
    <message>
        <source>Only policies give access to the rows, on PostgreSQL.</source>
        <translation>只能通过策略访问各行（PostgreSQL）。</translation>
    </message>
    <message>
        <source>PostgreSQL writes the table faster, and empties it after a crash.</source>
        <translation>PostgreSQL 写入该表更快，但崩溃后会将其清空。</translation>
    </message>
    <message>
        <source>The table&apos;s storage parameters, on PostgreSQL.</source>
        <translation>表的存储参数（PostgreSQL）。</translation>
    </message>
    <message>
        <source>What identifies a changed row to PostgreSQL&apos;s subscribers.</source>
        <translation>PostgreSQL 的订阅端据以识别已更改行的依据。</translation>
    </message>
    <message>
        <source>The index by which PostgreSQL&apos;s CLUSTER sorts the table.</source>
        <translation>PostgreSQL 的 CLUSTER 对表排序时所用的索引。</translation>
    </message>
    <message>
        <source>The constant below declares views, functions or other objects, in SQL.</source>
        <translation>下方的常量用 SQL 声明视图、函数或其他对象。</translation>
    </message>
    <message>
        <source>These files declare views, functions or other objects, in SQL.</source>
        <translation>这些文件用 SQL 声明视图、函数或其他对象。</translation>
    </message>
    <message>
        <source>Undeclared objects of these kinds are listed, and can be pruned.</source>
        <translation>这些种类中未声明的对象会被列出，并可清除。</translation>
    </message>
    <message>
        <source>The namespaces in which what is undeclared is listed, and can be pruned.</source>
        <translation>在这些命名空间中，未声明的对象会被列出，并可清除。</translation>
    </message>
    <message>
        <source>This change would take an @@sql, @@include, @@manage or @@namespaces with it.</source>
        <translation>此更改会连带删除 @@sql、@@include、@@manage 或 @@namespaces。</translation>
    </message>
    <message>
        <source>%1 takes exactly one argument, as in %2.</source>
        <translation>%1 只接受一个参数，如 %2。</translation>
    </message>
    <message>
        <source>%1 is optional, so it cannot have @onNull.</source>
        <translation>%1 可为空，因此不能使用 @onNull。</translation>
    </message>
    <message>
        <source>This text is too long, or is made of itself.</source>
        <translation>此文本过长，或引用了自身。</translation>
    </message>
    <message>
        <source>Mortise runs no code, so it cannot tell what text this gives. Write the SQL out, or name a constant that holds a string.</source>
        <translation>Mortise 不运行代码，因此无法得知这里会得到什么文本。请直接写出 SQL，或引用值为字符串的常量。</translation>
    </message>
    <message>
        <source>Only running %1 would tell what it makes of this value. Use String.raw instead.</source>
        <translation>只有运行 %1 才能知道它如何处理此值。请改用 String.raw。</translation>
    </message>
    <message>
        <source>TypeScript drops the backslash of %1 here. Use String.raw to keep it.</source>
        <translation>TypeScript 会丢弃此处 %1 的反斜杠。请用 String.raw 保留它。</translation>
    </message>
    <message>
        <source>The option set needs onDelete: setNull or setDefault.</source>
        <translation>选项 set 需要 onDelete: setNull 或 setDefault。</translation>
    </message>
    <message>
        <source>%1 has no meaning in an enum, which takes @@enum, @@was, @@comment, @@ignore and, on a member, @was.</source>
        <translation>%1 在枚举中没有意义；枚举接受 @@enum、@@was、@@comment、@@ignore，其成员接受 @was。</translation>
    </message>
    <message>
        <source>A comment cannot hold a zero character.</source>
        <translation>注释不能包含空字符。</translation>
    </message>
    <message>
        <source>The option %1 takes a whole number.</source>
        <translation>选项 %1 需要整数。</translation>
    </message>
    <message>
        <source>The option %1 cannot be zero.</source>
        <translation>选项 %1 不能为零。</translation>
    </message>
    <message>
        <source>%1 declares no index %2, so the database must have it.</source>
        <translation>%1 未声明索引 %2，因此数据库中必须已有该索引。</translation>
    </message>
    <message>
        <source>%1 has no sequence of its own. Give it @identity or @serial.</source>
        <translation>%1 没有自己的序列。请为其加上 @identity 或 @serial。</translation>
    </message>
    <message>
        <source>%1 has no effect, since only other names are imported from this file. Take it in whole with export * from.</source>
        <translation>%1 不起作用，因为只从此文件导入了其他名称。请用 export * from 引入整个文件。</translation>
    </message>
    <message>
        <source>%1 does not take &quot;%2&quot;. It takes: %3.</source>
        <translation>%1 不接受“%2”。可接受的有：%3。</translation>
    </message>
    <message>
        <source>@@sql marks no constant. Put it above one at the top level, as in const views = String.raw`CREATE VIEW …`.</source>
        <translation>@@sql 未标记任何常量。请将它放在顶层常量的上方，如 const views = String.raw`CREATE VIEW …`。</translation>
    </message>
    <message>
        <source>SQL cannot hold a zero character. Remove it.</source>
        <translation>SQL 不能包含空字符。请将其删除。</translation>
    </message>
    <message>
        <source>%1 is a folder. Name its files, as in @@include(%2).</source>
        <translation>%1 是文件夹。请指明其中的文件，如 @@include(%2)。</translation>
    </message>
    <message>
        <source>No file matches %1. Check the pattern, which starts at this file&apos;s folder.</source>
        <translation>没有文件匹配 %1。请检查该模式，它以此文件所在的文件夹为起点。</translation>
    </message>
    <message>
        <source>There is no file %1 to include. Check the path, which starts at this file&apos;s folder.</source>
        <translation>要包含的文件 %1 不存在。请检查该路径，它以此文件所在的文件夹为起点。</translation>
    </message>
    <message>
        <source>%1 has no effect after other words. Give it a line of its own.</source>
        <translation>%1 写在其他文字之后不起作用。请让它单独占一行。</translation>
    </message>
    <message>
        <source>%1 is not part of this foreign key.</source>
        <translation>%1 不属于此外键。</translation>
    </message>
    <message>
        <source>%1 would inherit from itself.</source>
        <translation>%1 将会继承自身。</translation>
    </message>
    <message>
        <source>A partitioned table takes no part in inheritance. Declare a partition in @@sql, as CREATE TABLE … PARTITION OF.</source>
        <translation>分区表不能参与继承。请在 @@sql 中用 CREATE TABLE … PARTITION OF 声明分区。</translation>
    </message>
    <message>
        <source>%1 must have the type that it has in %2.</source>
        <translation>%1 的类型必须与其在 %2 中的类型相同。</translation>
    </message>
    <message>
        <source>This line has a no-break space, which SQL takes for a letter. Use a plain one.</source>
        <translation>此行含有不换行空格，SQL 会把它当作字母。请使用普通空格。</translation>
    </message>
    <message>
        <source>The database also holds these. This file does not declare them, and every plan leaves them alone:</source>
        <translation>数据库中还有以下对象。此文件未声明它们，任何计划都不会改动它们：</translation>
    </message>
    <message>
        <source>&apos;mortise import --all&apos; also declares views, functions, grants and the like.</source>
        <translation>&apos;mortise import --all&apos; 还会声明视图、函数、授权等。</translation>
    </message>
    <message>
        <source>These lie in other namespaces, and must exist before this file can be applied:</source>
        <translation>以下对象位于其他命名空间，应用此文件之前必须已存在：</translation>
    </message>
    <message>
        <source>namespace</source>
        <translation>命名空间</translation>
    </message>
    <message>
        <source>extension</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>collation</source>
        <translation>排序规则</translation>
    </message>
    <message>
        <source>enum</source>
        <translation>枚举</translation>
    </message>
    <message>
        <source>domain</source>
        <translation>域</translation>
    </message>
    <message>
        <source>composite type</source>
        <translation>复合类型</translation>
    </message>
    <message>
        <source>range type</source>
        <translation>范围类型</translation>
    </message>
    <message>
        <source>sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>function</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>procedure</source>
        <translation>存储过程</translation>
    </message>
    <message>
        <source>aggregate</source>
        <translation>聚合函数</translation>
    </message>
    <message>
        <source>table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>partition</source>
        <translation>分区</translation>
    </message>
    <message>
        <source>inheritance</source>
        <translation>继承</translation>
    </message>
    <message>
        <source>view</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>materialized view</source>
        <translation>物化视图</translation>
    </message>
    <message>
        <source>virtual table</source>
        <translation>虚拟表</translation>
    </message>
    <message>
        <source>index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>exclusion constraint</source>
        <translation>排他约束</translation>
    </message>
    <message>
        <source>statistics</source>
        <translation>统计信息</translation>
    </message>
    <message>
        <source>trigger</source>
        <translation>触发器</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>policy</source>
        <translation>策略</translation>
    </message>
    <message>
        <source>row security</source>
        <translation>行级安全</translation>
    </message>
    <message>
        <source>persistence</source>
        <translation>持久性</translation>
    </message>
    <message>
        <source>storage parameters</source>
        <translation>存储参数</translation>
    </message>
    <message>
        <source>replica identity</source>
        <translation>复制标识</translation>
    </message>
    <message>
        <source>clustering</source>
        <translation>聚簇</translation>
    </message>
    <message>
        <source>sequence options</source>
        <translation>序列选项</translation>
    </message>
    <message>
        <source>column settings</source>
        <translation>列设置</translation>
    </message>
    <message>
        <source>owner</source>
        <translation>所有者</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>grant</source>
        <translation>授权</translation>
    </message>
    <message>
        <source>default privileges</source>
        <translation>默认权限</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because that needs %2 as this plan makes it. The database checks them when the step runs.</source>
        <translation>无法预先针对 %1 检查各行，因为这需要此计划生成的 %2。数据库会在执行该步骤时检查。</translation>
    </message>
    <message>
        <source>What %1 held cannot be brought back.</source>
        <translation>%1 原有的内容无法恢复。</translation>
    </message>
    <message>
        <source>The database may differ from the file in %1, which could not be compared: %2</source>
        <translation>数据库中的 %1 可能与文件不同，无法比较：%2</translation>
    </message>
    <message>
        <source>No changes were found in what could be compared.</source>
        <translation>在可比较的部分中未发现变更。</translation>
    </message>
    <message>
        <source>widens access</source>
        <translation>扩大访问权限</translation>
    </message>
    <message>
        <source>cannot make column %1.%2 required: some rows have no value. Give them one, or keep it optional.</source>
        <translation>无法将列 %1.%2 设为必填：部分行没有值。请为这些行赋值，或保持可空。</translation>
    </message>
    <message>
        <source>some rows of %1 do not fit its place in %2 (%3). Move or delete those rows, or change the bound.</source>
        <translation>%1 的部分行不符合它在 %2 中的范围（%3）。请移走或删除这些行，或修改分区边界。</translation>
    </message>
    <message>
        <source>some rows of the default partition %1 would belong in %2 (%3). Move them out first, and insert them again afterwards.</source>
        <translation>默认分区 %1 的部分行将属于 %2（%3）。请先移出这些行，之后再重新插入。</translation>
    </message>
    <message>
        <source>some rows of %1 conflict under the exclusion constraint %2. Change or delete those rows, or limit the constraint with WHERE.</source>
        <translation>%1 的部分行在排他约束 %2 下相互冲突。请修改或删除这些行，或用 WHERE 限定该约束。</translation>
    </message>
    <message>
        <source>Name the indexes of the partitions of %1</source>
        <translation>为 %1 各分区的索引命名</translation>
    </message>
    <message>
        <source>Table %1 also defines these columns itself, and PostgreSQL cannot undo that: %2. List them under local: in its @@inherits.</source>
        <translation>表 %1 自身也定义了这些列，PostgreSQL 无法撤销这一点：%2。请在其 @@inherits 的 local: 中列出它们。</translation>
    </message>
    <message>
        <source>%1 has no primary key to refer to. Name the columns.</source>
        <translation>%1 没有可引用的主键。请指明列。</translation>
    </message>
    <message>
        <source>%1 has an index or a constraint named %2 already. Remove one of them.</source>
        <translation>%1 已有名为 %2 的索引或约束。请删除其中一个。</translation>
    </message>
    <message>
        <source>%1 has a primary key already. State another with @@id in its model.</source>
        <translation>%1 已有主键。如需其他主键，请在其模型中用 @@id 指定。</translation>
    </message>
    <message>
        <source>%1 belongs to table %2, which the schema file does not declare. Declare it as a model.</source>
        <translation>%1 属于表 %2，但结构文件未声明该表。请将其声明为模型。</translation>
    </message>
    <message>
        <source>not partitioned</source>
        <translation>未分区</translation>
    </message>
    <message>
        <source>partitioned by %1</source>
        <translation>按 %1 分区</translation>
    </message>
    <message>
        <source>Table %1 is declared as %2, but it is %3, and this plan leaves that as it is. With @@manage(partitions), a table that has no rows is made anew.</source>
        <translation>表 %1 声明为%2，实际却是%3，此计划不会改动它。使用 @@manage(partitions) 时，没有行的表会被重新创建。</translation>
    </message>
    <message>
        <source>cannot make %1 a partition of %2, which has no column %3. Declare that column there, or drop it with --prune.</source>
        <translation>无法将 %1 设为 %2 的分区：后者没有列 %3。请在那里声明该列，或用 --prune 删除它。</translation>
    </message>
    <message>
        <source>cannot change how partition %1 is partitioned: it has rows. Move them out first, or keep its PARTITION BY as it is.</source>
        <translation>无法更改分区 %1 的分区方式：其中有行。请先移出这些行，或保持其 PARTITION BY 不变。</translation>
    </message>
    <message>
        <source>cannot change how %1 is partitioned: it has rows. Declare a new table and move them there, or let @@recreate drop them.</source>
        <translation>无法更改 %1 的分区方式：其中有行。请声明新表并将行移过去，或让 @@recreate 删除它们。</translation>
    </message>
    <message>
        <source>No declared partition gets an index named %1 from its parent. To rename the index of a model, give it another name: option.</source>
        <translation>没有任何已声明的分区会从父表获得名为 %1 的索引。要重命名模型的索引，请修改其 name: 选项。</translation>
    </message>
    <message>
        <source>%1 cannot be a partition of %2, which is no partitioned table. Declare that as a model with @@partitionBy(…).</source>
        <translation>%1 不能作为 %2 的分区，因为后者不是分区表。请将后者声明为带 @@partitionBy(…) 的模型。</translation>
    </message>
    <message>
        <source>A partition&apos;s column %1 can have only DEFAULT and NOT NULL.</source>
        <translation>分区的列 %1 只能带 DEFAULT 和 NOT NULL。</translation>
    </message>
    <message>
        <source>Write a check or a key as a constraint of the table, as in CHECK (…) or UNIQUE (…).</source>
        <translation>请将检查约束或键写成表级约束，如 CHECK (…) 或 UNIQUE (…)。</translation>
    </message>
    <message>
        <source>Reject new rows that would not belong in %1</source>
        <translation>拒绝将不属于 %1 的新行</translation>
    </message>
    <message>
        <source>Check that every row of %1 belongs there</source>
        <translation>确认 %1 的每一行都属于该分区</translation>
    </message>
    <message>
        <source>Drop partition %1</source>
        <translation>删除分区 %1</translation>
    </message>
    <message>
        <source>Create partition %1</source>
        <translation>创建分区 %1</translation>
    </message>
    <message>
        <source>Give the columns of %1 their own settings</source>
        <translation>为 %1 的各列应用其自身的设置</translation>
    </message>
    <message>
        <source>cannot create partition %1: the name belongs to %2. Drop that first, or choose another name.</source>
        <translation>无法创建分区 %1：该名称已被 %2 占用。请先删除后者，或另选名称。</translation>
    </message>
    <message>
        <source>Check that %1 has no rows</source>
        <translation>确认 %1 中没有行</translation>
    </message>
    <message>
        <source>USING INDEX uses up an index, so it declares nothing.</source>
        <translation>USING INDEX 会消耗一个索引，因此不构成声明。</translation>
    </message>
    <message>
        <source>List the constraint&apos;s columns instead.</source>
        <translation>请改为列出约束的各列。</translation>
    </message>
    <message>
        <source>This statement adds a constraint and does something else too.</source>
        <translation>此语句在添加约束之外还做了其他操作。</translation>
    </message>
    <message>
        <source>Give each a statement of its own.</source>
        <translation>请为每项操作单独写一条语句。</translation>
    </message>
    <message>
        <source>the value %1 of %2</source>
        <translation>%2 的值 %1</translation>
    </message>
    <message>
        <source>%1, which this plan renames</source>
        <translation>%1（此计划将重命名它）</translation>
    </message>
    <message>
        <source>%1, which this plan drops</source>
        <translation>%1（此计划将删除它）</translation>
    </message>
    <message>
        <source>An argument of trigger %1 names %2. Change the trigger too, or writes to %3 may fail.</source>
        <translation>触发器 %1 的某个参数引用了 %2。请一并修改该触发器，否则对 %3 的写入可能失败。</translation>
    </message>
    <message>
        <source>The body of %1 names %2. Change it too, or it may fail when it next runs.</source>
        <translation>%1 的主体引用了 %2。请一并修改，否则下次运行时可能失败。</translation>
    </message>
    <message>
        <source>The function of trigger %1 names %2. Change %3 too, or writes to %4 may fail.</source>
        <translation>触发器 %1 的函数引用了 %2。请一并修改 %3，否则对 %4 的写入可能失败。</translation>
    </message>
    <message>
        <source>Finish %1</source>
        <translation>完成 %1</translation>
    </message>
    <message>
        <source>Mortise does not manage what this comment is on.</source>
        <translation>Mortise 不管理此注释所属的对象。</translation>
    </message>
    <message>
        <source>Put it in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>请将它写入用 &apos;mortise new --empty&apos; 创建的迁移。</translation>
    </message>
    <message>
        <source>This comment names a column without its table.</source>
        <translation>此注释指明了列，却未指明其所在的表。</translation>
    </message>
    <message>
        <source>Write table.column.</source>
        <translation>请写成“表.列”。</translation>
    </message>
    <message>
        <source>%1: There is no index %2 to comment on.</source>
        <translation>%1：不存在可添加注释的索引 %2。</translation>
    </message>
    <message>
        <source>Give the index that name with its option name:, or correct the comment.</source>
        <translation>请用 name: 选项为索引指定该名称，或更正注释。</translation>
    </message>
    <message>
        <source>An enum type is declared in TypeScript, so that its values can be renamed and removed. Write it as `export enum Name { A = &apos;a&apos; }`.</source>
        <translation>枚举类型须在 TypeScript 中声明，这样才能重命名和删除其值。请写成 `export enum Name { A = &apos;a&apos; }`。</translation>
    </message>
    <message>
        <source>Change the attributes of type %1</source>
        <translation>更改类型 %1 的属性</translation>
    </message>
    <message>
        <source>Change the default of domain %1</source>
        <translation>更改域 %1 的默认值</translation>
    </message>
    <message>
        <source>Let domain %1 hold NULL</source>
        <translation>允许域 %1 为 NULL</translation>
    </message>
    <message>
        <source>Rename check %1 of domain %2 to %3</source>
        <translation>将域 %2 的检查约束 %1 重命名为 %3</translation>
    </message>
    <message>
        <source>Validate check %1 of domain %2</source>
        <translation>验证域 %2 的检查约束 %1</translation>
    </message>
    <message>
        <source>Forbid NULL in domain %1</source>
        <translation>禁止域 %1 为 NULL</translation>
    </message>
    <message>
        <source>Drop check %1 of domain %2</source>
        <translation>删除域 %2 的检查约束 %1</translation>
    </message>
    <message>
        <source>Add check %1 to domain %2</source>
        <translation>向域 %2 添加检查约束 %1</translation>
    </message>
    <message>
        <source>To drop a check of a domain, take it out of the domain&apos;s definition.</source>
        <translation>要删除域的检查约束，请将它从域的定义中去掉。</translation>
    </message>
    <message>
        <source>cannot add %1 to domain %2: some values of %3 break it. Change those rows first.</source>
        <translation>无法向域 %2 添加 %1：%3 的部分值违反了它。请先修改这些行。</translation>
    </message>
    <message>
        <source>An extension&apos;s version belongs to its definition. Write CREATE EXTENSION … VERSION.</source>
        <translation>扩展的版本属于其定义。请写成 CREATE EXTENSION … VERSION。</translation>
    </message>
    <message>
        <source>Move extension %1 to namespace %2</source>
        <translation>将扩展 %1 移到命名空间 %2</translation>
    </message>
    <message>
        <source>Update extension %1 to version %2</source>
        <translation>将扩展 %1 更新到版本 %2</translation>
    </message>
    <message>
        <source>extension %1 is not available on this server. Install its package there first.</source>
        <translation>此服务器上没有扩展 %1。请先在服务器上安装其软件包。</translation>
    </message>
    <message>
        <source>this server has no way to version %1 of extension %2. Declare another version, or none.</source>
        <translation>此服务器无法将扩展 %2 变更到版本 %1。请声明其他版本，或不指定版本。</translation>
    </message>
    <message>
        <source>extension %1 cannot move to another namespace. Declare it where it is, or drop it and create it anew in a migration.</source>
        <translation>扩展 %1 不能移到其他命名空间。请按其现有位置声明，或在迁移中删除后重新创建。</translation>
    </message>
    <message>
        <source>Mortise manages privileges only on namespaces and on what is in them. Put this statement in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>Mortise 只管理命名空间及其中对象的权限。请将此语句写入用 &apos;mortise new --empty&apos; 创建的迁移。</translation>
    </message>
    <message>
        <source>Roles and their members belong to the server, and not to one schema. Set them up beforehand.</source>
        <translation>角色及其成员属于服务器，而不属于某个结构。请事先设置好。</translation>
    </message>
    <message>
        <source>Privileges on columns need a table or a view that is named. Name it after ON.</source>
        <translation>列权限需要指明表或视图。请在 ON 之后写出其名称。</translation>
    </message>
    <message>
        <source>Keep the privileges on the columns of %1</source>
        <translation>保留 %1 各列的权限</translation>
    </message>
    <message>
        <source>cannot take back the %1: role %2 has passed those privileges on. Revoke them as that role first.</source>
        <translation>无法收回 %1：角色 %2 已将这些权限转授他人。请先以该角色撤销它们。</translation>
    </message>
    <message>
        <source>CREATE SCHEMA must name its namespace and hold nothing else. Declare what is in it by statements of their own.</source>
        <translation>CREATE SCHEMA 必须写明命名空间，且不能包含其他内容。其中的对象请用单独的语句声明。</translation>
    </message>
    <message>
        <source>ATTACH PARTITION does not define an object.</source>
        <translation>ATTACH PARTITION 不定义对象。</translation>
    </message>
    <message>
        <source>Declare a partition as CREATE TABLE … PARTITION OF. It gets its parent&apos;s indexes, and a table of its name that exists is attached.</source>
        <translation>请用 CREATE TABLE … PARTITION OF 声明分区。它会获得父表的索引；若已有同名的表，则会挂接该表。</translation>
    </message>
    <message>
        <source>SQL cannot declare a table that inherits.</source>
        <translation>不能用 SQL 声明继承表。</translation>
    </message>
    <message>
        <source>Declare it as a model with @@inherits(Parent).</source>
        <translation>请将其声明为带 @@inherits(Parent) 的模型。</translation>
    </message>
    <message>
        <source>A policy is declared whole. Write this into its CREATE POLICY.</source>
        <translation>策略须整体声明。请将此内容写入其 CREATE POLICY。</translation>
    </message>
    <message>
        <source>%1 is no privilege of such an object. Write ALL, or some of these: %2.</source>
        <translation>%1 不是此类对象的权限。请写 ALL，或从以下权限中选择：%2。</translation>
    </message>
    <message>
        <source>cannot grant %1: this version of PostgreSQL has no such privilege. Leave it out, or write ALL.</source>
        <translation>无法授予 %1：此版本的 PostgreSQL 没有该权限。请去掉它，或写 ALL。</translation>
    </message>
    <message>
        <source>These keep what the old %1 gave for the existing rows: %2. If its results change, rebuild or check them.</source>
        <translation>以下对象保留着旧版 %1 对现有行给出的结果：%2。如果结果有变，请重建或检查它们。</translation>
    </message>
    <message>
        <source>%1: No model declares %2 as a numbered column.</source>
        <translation>%1：没有模型将 %2 声明为自动编号的列。</translation>
    </message>
    <message>
        <source>Give its field @identity or @serial.</source>
        <translation>请为其字段加上 @identity 或 @serial。</translation>
    </message>
    <message>
        <source>Of an identity column, only the options of its sequence can be set here.</source>
        <translation>对于标识列，此处只能设置其序列的选项。</translation>
    </message>
    <message>
        <source>Write GENERATED as @identity, and RESTART in a migration.</source>
        <translation>请将 GENERATED 写成 @identity，将 RESTART 写入迁移。</translation>
    </message>
    <message>
        <source>RESTART sets a sequence&apos;s position, which is data. Write START WITH here, or RESTART in a migration.</source>
        <translation>RESTART 设置的是序列的当前位置，属于数据。请在此处写 START WITH，或将 RESTART 写入迁移。</translation>
    </message>
    <message>
        <source>A temporary sequence is no part of a schema. Remove TEMPORARY.</source>
        <translation>临时序列不属于结构。请去掉 TEMPORARY。</translation>
    </message>
    <message>
        <source>A sequence cannot count by 0. Give it another INCREMENT.</source>
        <translation>序列的步长不能为 0。请指定其他 INCREMENT。</translation>
    </message>
    <message>
        <source>Change sequence %1</source>
        <translation>更改序列 %1</translation>
    </message>
    <message>
        <source>cannot change sequence %1: it stands at %2, outside its new limits. Widen them, or move it with setval first.</source>
        <translation>无法更改序列 %1：其当前值为 %2，超出了新的范围。请放宽范围，或先用 setval 调整。</translation>
    </message>
    <message>
        <source>Give sequence %1 the owner of its table</source>
        <translation>将序列 %1 的所有者设为其表的所有者</translation>
    </message>
    <message>
        <source>Tie sequence %1 to column %2.%3</source>
        <translation>将序列 %1 关联到列 %2.%3</translation>
    </message>
    <message>
        <source>%1: The %2 is stated twice, in different ways. It is also stated at %3.</source>
        <translation>%1：%2 被指定了两次，且内容不同。另一处位于 %3。</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>请只保留其中一处。</translation>
    </message>
    <message>
        <source>This ALTER TABLE does more than choose settings.</source>
        <translation>此 ALTER TABLE 除设置之外还做了其他操作。</translation>
    </message>
    <message>
        <source>Give its other actions a statement of their own.</source>
        <translation>请为其他操作单独写一条语句。</translation>
    </message>
    <message>
        <source>Turn off row security on %1</source>
        <translation>关闭 %1 的行级安全</translation>
    </message>
    <message>
        <source>%1: The storage parameters of %2 are part of its definition.</source>
        <translation>%1：%2 的存储参数属于其定义。</translation>
    </message>
    <message>
        <source>Write them there, as WITH (…) before AS.</source>
        <translation>请写在定义中，即 AS 之前的 WITH (…)。</translation>
    </message>
    <message>
        <source>cannot give %1 storage parameters: it is partitioned. Give them to each partition.</source>
        <translation>无法为 %1 设置存储参数：它是分区表。请为每个分区分别设置。</translation>
    </message>
    <message>
        <source>cannot change %1: some values of %2 do not convert, or would be cut or rounded. Change those rows first.</source>
        <translation>无法更改 %1：%2 的部分值无法转换，或会被截断或舍入。请先修改这些行。</translation>
    </message>
    <message>
        <source>A temporary view is no part of a schema.</source>
        <translation>临时视图不属于结构。</translation>
    </message>
    <message>
        <source>Remove TEMPORARY.</source>
        <translation>请去掉 TEMPORARY。</translation>
    </message>
    <message>
        <source>role %1 does not exist, and the %2 names it. Roles belong to the server, so create it first with CREATE ROLE.</source>
        <translation>角色 %1 不存在，但 %2 引用了它。角色属于服务器，请先用 CREATE ROLE 创建。</translation>
    </message>
    <message>
        <source>%1 needs %2, which this database lacks. It comes with the extension %3: declare CREATE EXTENSION %3 in an @@sql constant.</source>
        <translation>%1 需要 %2，但此数据库中没有。它由扩展 %3 提供：请在 @@sql 常量中声明 CREATE EXTENSION %3。</translation>
    </message>
    <message>
        <source>cannot change or drop %1, because these depend on it: %2. Change or drop them first, in the schema file if it declares them; Mortise never uses CASCADE.</source>
        <translation>无法更改或删除 %1，因为以下对象依赖它：%2。请先更改或删除它们（若结构文件声明了它们，则在文件中修改）；Mortise 从不使用 CASCADE。</translation>
    </message>
    <message>
        <source>cannot rename %1 to %2 while %3 still has the old name. Change it too, at %4.</source>
        <translation>%3 仍在使用旧名称，无法将 %1 重命名为 %2。请在 %4 处一并修改。</translation>
    </message>
    <message>
        <source>This %1 does not define an object that SQL can declare here. Declare a table, its columns and its keys as a model.</source>
        <translation>此 %1 定义的不是可在此用 SQL 声明的对象。表及其列和键请声明为模型。</translation>
    </message>
    <message>
        <source>DROP does not define an object. Remove the definition, name its kind in @@manage, and use --prune.</source>
        <translation>DROP 不定义对象。请删除定义，在 @@manage 中写明其种类，并使用 --prune。</translation>
    </message>
    <message>
        <source>%1 does not define an object that Mortise manages. Put it in a migration from &apos;mortise new --empty&apos;.</source>
        <translation>%1 定义的不是 Mortise 管理的对象。请将它写入用 &apos;mortise new --empty&apos; 创建的迁移。</translation>
    </message>
    <message>
        <source>This is not valid SQL for PostgreSQL: %1.</source>
        <translation>这不是有效的 PostgreSQL SQL：%1。</translation>
    </message>
    <message>
        <source>This statement alters %1, which no SQL in the schema file creates. Declare it there, or if it is a model, say this with an annotation.</source>
        <translation>此语句更改 %1，但结构文件中没有 SQL 创建它。请在文件中声明它；如果它是模型，请改用注解。</translation>
    </message>
    <message>
        <source>The %1 is declared twice: also at %2. Remove one of them.</source>
        <translation>%1 重复声明：另一处位于 %2。请删除其中一处。</translation>
    </message>
    <message>
        <source>There is not exactly one routine named %1. Give its argument types.</source>
        <translation>名为 %1 的例程不是恰好一个。请给出其参数类型。</translation>
    </message>
    <message>
        <source>These need each other in a cycle, so none can be created first: %1. Change one of them to do without the next.</source>
        <translation>以下对象循环依赖，因此哪个都无法先创建：%1。请修改其中一个，使其不依赖下一个。</translation>
    </message>
    <message>
        <source>this session cannot make the temporary copy that it takes (%1)</source>
        <translation>此会话无法创建所需的临时副本（%1）</translation>
    </message>
    <message>
        <source>cannot create %1: what it needs cannot be made before it. Make the change in two plans.</source>
        <translation>无法创建 %1：它所需的对象无法先于它创建。请分两个计划完成此变更。</translation>
    </message>
    <message>
        <source>The %1 keeps an old name until the plan has made all that its new definition needs, and may fail meanwhile. To avoid that, apply the additions first.</source>
        <translation>在计划创建完新定义所需的全部对象之前，%1 仍使用旧名称，其间可能失败。为避免这种情况，请先应用新增的部分。</translation>
    </message>
    <message>
        <source>Fill %1 again</source>
        <translation>重新填充 %1</translation>
    </message>
    <message>
        <source>The %1 is lost if the new %2 has no such column.</source>
        <translation>如果新的 %2 没有该列，%1 将会丢失。</translation>
    </message>
    <message>
        <source>Drop %1, to make it again in this transaction</source>
        <translation>删除 %1，以便在此事务中重新创建</translation>
    </message>
    <message>
        <source>Make %1 again</source>
        <translation>重新创建 %1</translation>
    </message>
    <message>
        <source>Make %1 again, as it was</source>
        <translation>按原样重新创建 %1</translation>
    </message>
    <message>
        <source>Drop the default of %1, to set it again in this transaction</source>
        <translation>删除 %1 的默认值，以便在此事务中重新设置</translation>
    </message>
    <message>
        <source>Set the default of %1 again</source>
        <translation>重新设置 %1 的默认值</translation>
    </message>
    <message>
        <source>permission denied: only a member of role %1 can give it an object or set its default privileges. Have that role granted.</source>
        <translation>权限不足：只有角色 %1 的成员才能将对象转给它或设置其默认权限。请申请授予该角色。</translation>
    </message>
    <message>
        <source>permission denied: creating extension %1 needs the CREATE privilege on the database. Have it granted.</source>
        <translation>权限不足：创建扩展 %1 需要数据库的 CREATE 权限。请申请授权。</translation>
    </message>
    <message>
        <source>Drop the old form of %1</source>
        <translation>删除旧版 %1</translation>
    </message>
    <message>
        <source>Set the old form of %1 aside</source>
        <translation>暂存旧版 %1</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to a partition. Choose another name with @@table(…), or add @@manage(partitions) to detach it.</source>
        <translation>无法创建 %1：该名称属于一个分区。请用 @@table(…) 另选名称，或添加 @@manage(partitions) 以分离该分区。</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to an inheriting table. Name its parents with @@inherits(…), or add @@manage(inheritance) to take it from them.</source>
        <translation>无法创建 %1：该名称属于一个继承表。请用 @@inherits(…) 指明其父表，或添加 @@manage(inheritance) 以解除继承。</translation>
    </message>
    <message>
        <source>cannot name the sequence of %1 %2: that of %3 has this name. State another name for one of them, with @sequence(name: …).</source>
        <translation>无法将 %1 的序列命名为 %2：%3 的序列已使用此名称。请用 @sequence(name: …) 为其中一个指定其他名称。</translation>
    </message>
    <message>
        <source>Free the name of sequence %1</source>
        <translation>腾出序列 %1 的名称</translation>
    </message>
    <message>
        <source>cannot give the name %1 to another index: the foreign key %2 relies on the one that has it. Use a third name first, and apply in between.</source>
        <translation>无法将名称 %1 交给另一个索引：外键 %2 依赖当前使用该名称的索引。请先改用第三个名称，应用之后再改。</translation>
    </message>
    <message>
        <source>the foreign key %1 cannot lead from a logged table to the unlogged table %2. Make both unlogged or both logged, or drop the key.</source>
        <translation>外键 %1 不能从记录日志的表指向无日志表 %2。请将两者都设为无日志或都记录日志，或删除该外键。</translation>
    </message>
    <message>
        <source>cannot change whether %1 is logged: it is partitioned. Say it of each partition.</source>
        <translation>无法更改 %1 是否记录日志：它是分区表。请为每个分区分别指定。</translation>
    </message>
    <message>
        <source>Make %1 unlogged, so that a crash empties it</source>
        <translation>将 %1 设为无日志表，崩溃后会被清空</translation>
    </message>
    <message>
        <source>Make %1 logged</source>
        <translation>将 %1 设为记录日志</translation>
    </message>
    <message>
        <source>Column %1 is numbered by the sequence %2, which is only of type %3, and so runs out first.</source>
        <translation>列 %1 由序列 %2 编号，该序列的类型仅为 %3，因此会先耗尽。</translation>
    </message>
    <message>
        <source>Widen it with @sequence(type: %1).</source>
        <translation>请用 @sequence(type: %1) 加宽它。</translation>
    </message>
    <message>
        <source>Declare it AS %1 in an @@sql constant.</source>
        <translation>请在 @@sql 常量中将其声明为 AS %1。</translation>
    </message>
    <message>
        <source>The new table %1 has no row security, though the tables beside it do. Add @@rowSecurity, or @@rowSecurity(off) if that is meant.</source>
        <translation>新表 %1 未启用行级安全，而同处的其他表已启用。请添加 @@rowSecurity；如果是有意的，请添加 @@rowSecurity(off)。</translation>
    </message>
    <message>
        <source>Drop generated column %1, to make it again in this transaction</source>
        <translation>删除生成列 %1，以便在此事务中重新创建</translation>
    </message>
    <message>
        <source>Make generated column %1 again, as the table&apos;s last</source>
        <translation>重新创建生成列 %1，作为表的最后一列</translation>
    </message>
    <message>
        <source>cannot make %1 unlogged: it is published, and its changes would no longer be sent. Take it out of the publication first.</source>
        <translation>无法将 %1 设为无日志表：它已被发布，其变更将不再发送。请先将它从发布中移除。</translation>
    </message>
    <message>
        <source>cannot leave %1 without a replica identity: it is published, so its updates and deletes would fail. Choose one with @@replicaIdentity.</source>
        <translation>%1 不能没有复制标识：它已被发布，其更新和删除将会失败。请用 @@replicaIdentity 选择一个。</translation>
    </message>
    <message>
        <source>%1 is neither declared nor in the database, so there can be no %2. Correct its name, or declare it.</source>
        <translation>%1 既未声明也不在数据库中，因此不能有 %2。请更正其名称，或声明它。</translation>
    </message>
    <message>
        <source>%1 has no namespace named &apos;%2&apos;.</source>
        <translation>%1 没有名为“%2”的命名空间。</translation>
    </message>
    <message>
        <source>It has none at all, so leave out --namespace.</source>
        <translation>它没有任何命名空间，请去掉 --namespace。</translation>
    </message>
    <message>
        <source>Choose among: %1.</source>
        <translation>可选的有：%1。</translation>
    </message>
    <message>
        <source>%1 has no tables to import in %2.</source>
        <translation>%1 在 %2 中没有可导入的表。</translation>
    </message>
    <message>
        <source>It has other objects, which &apos;mortise import --all&apos; declares.</source>
        <translation>其中有其他对象，可用 &apos;mortise import --all&apos; 声明。</translation>
    </message>
    <message>
        <source>Compare %1</source>
        <translation>比较 %1</translation>
    </message>
    <message>
        <source>The %1 is declared twice: a model has its name. Remove or rename one of them.</source>
        <translation>%1 重复声明：有模型与它同名。请删除或重命名其中一个。</translation>
    </message>
    <message>
        <source>SQLite cannot read this statement: %1.</source>
        <translation>SQLite 无法解析此语句：%1。</translation>
    </message>
    <message>
        <source>On SQLite, tables and their indexes are declared by models. Write an interface or an @@index.</source>
        <translation>在 SQLite 上，表及其索引由模型声明。请写接口或 @@index。</translation>
    </message>
    <message>
        <source>SQLite has no CREATE OR REPLACE. Write CREATE: Mortise replaces what differs.</source>
        <translation>SQLite 没有 CREATE OR REPLACE。请写 CREATE：Mortise 会替换有差异的对象。</translation>
    </message>
    <message>
        <source>On SQLite, only views, triggers and virtual tables can be declared, and this is %1.</source>
        <translation>在 SQLite 上只能声明视图、触发器和虚拟表，而这是 %1。</translation>
    </message>
    <message>
        <source>%1 does not define an object. Put it in a migration, or remove it.</source>
        <translation>%1 不定义对象。请将它写入迁移，或删除它。</translation>
    </message>
    <message>
        <source>A temporary object ends with its connection, so it cannot be declared. Remove TEMP.</source>
        <translation>临时对象随连接结束而消失，因此不能声明。请去掉 TEMP。</translation>
    </message>
    <message>
        <source>SQLite has no namespaces, so there can be no %1. Name the object without it.</source>
        <translation>SQLite 没有命名空间，因此不能有 %1。请在对象名中去掉它。</translation>
    </message>
    <message>
        <source>Names that begin with _mortise_ are Mortise&apos;s own. Choose another.</source>
        <translation>以 _mortise_ 开头的名称为 Mortise 保留。请另选名称。</translation>
    </message>
    <message>
        <source>If it is for PostgreSQL alone, mark it with @@sql(postgres).</source>
        <translation>如果它仅用于 PostgreSQL，请用 @@sql(postgres) 标记。</translation>
    </message>
    <message>
        <source>The %1 %2 is declared twice: its name is also used at %3. Remove or rename one of them.</source>
        <translation>%1 %2 重复声明：%3 处也使用了该名称。请删除或重命名其中一个。</translation>
    </message>
    <message>
        <source>A view that is made anew has a trigger that it lacked when this SQL was written. Unless the SQL has run already, plan again on a database that has it.</source>
        <translation>某个要重新创建的视图带有编写此 SQL 时还没有的触发器。除非此 SQL 已执行过，否则请在带有它的数据库上重新生成计划。</translation>
    </message>
    <message>
        <source>Check that no view would lose a trigger</source>
        <translation>确认没有视图会丢失触发器</translation>
    </message>
    <message>
        <source>Drop %1, which is remade below</source>
        <translation>删除 %1，稍后重新创建</translation>
    </message>
    <message>
        <source>Drop the old %1</source>
        <translation>删除旧的 %1</translation>
    </message>
    <message>
        <source>Keep the backfill of %1.%2 ahead of other triggers</source>
        <translation>使 %1.%2 的回填先于其他触发器执行</translation>
    </message>
    <message>
        <source>Remake %1</source>
        <translation>重新创建 %1</translation>
    </message>
    <message>
        <source>A view has a trigger that the schema file does not declare, and would lose it. Declare it, or use mortise apply.</source>
        <translation>某个视图带有结构文件未声明的触发器，该触发器将会丢失。请声明它，或使用 mortise apply。</translation>
    </message>
    <message>
        <source>The table %1 has another definition. Bring it forward with mortise apply.</source>
        <translation>表 %1 的定义不同。请用 mortise apply 更新。</translation>
    </message>
    <message>
        <source>the plan drops %1</source>
        <translation>计划将删除 %1</translation>
    </message>
    <message>
        <source>the %1 cannot work: %2. Correct it at %3.</source>
        <translation>%1 无法工作：%2。请在 %3 处更正。</translation>
    </message>
    <message>
        <source>%1 has no column %2</source>
        <translation>%1 没有列 %2</translation>
    </message>
    <message>
        <source>The %1 could not be checked in full: %2. It works only where your application or a newer SQLite adds that.</source>
        <translation>无法完整检查 %1：%2。只有在您的应用或较新的 SQLite 提供所缺内容时，它才能工作。</translation>
    </message>
    <message>
        <source>In the %1, &quot;%2&quot; is no column, so SQLite reads it as a string. Correct the name, or write a string in single quotes.</source>
        <translation>在 %1 中，&quot;%2&quot; 不是列，因此 SQLite 会把它当作字符串。请更正名称，或用单引号书写字符串。</translation>
    </message>
    <message>
        <source>These need each other in a cycle, so none of them can work: %1. Make one of them stand alone.</source>
        <translation>以下对象循环依赖，因此都无法工作：%1。请让其中一个不依赖其他对象。</translation>
    </message>
    <message>
        <source>%1 touches %2. SQLite follows the new name there, except in strings, and a view&apos;s column may be renamed with it. Check what reads them.</source>
        <translation>“%1”涉及 %2。SQLite 会在其中改用新名称（字符串除外），视图的列也可能随之重命名。请检查读取它们的代码。</translation>
    </message>
    <message>
        <source>%1 touches %2. Check that nothing needs it there.</source>
        <translation>“%1”涉及 %2。请确认那里不再需要它。</translation>
    </message>
    <message>
        <source>Replace %1: set its settings aside</source>
        <translation>替换 %1：暂存其设置</translation>
    </message>
    <message>
        <source>Replace %1: make a table for its rows</source>
        <translation>替换 %1：创建存放各行的表</translation>
    </message>
    <message>
        <source>Replace %1: set its rows aside</source>
        <translation>替换 %1：暂存各行</translation>
    </message>
    <message>
        <source>Replace %1: restore its settings</source>
        <translation>替换 %1：恢复其设置</translation>
    </message>
    <message>
        <source>Replace %1: drop the copy of its settings</source>
        <translation>替换 %1：删除设置的副本</translation>
    </message>
    <message>
        <source>Replace %1: copy the rows</source>
        <translation>替换 %1：复制各行</translation>
    </message>
    <message>
        <source>The new %1 would not hold every row as it is. Change those rows, or give the new table another name.</source>
        <translation>新的 %1 无法原样保存所有行。请修改这些行，或为新表另取名称。</translation>
    </message>
    <message>
        <source>Replace %1: check that no row is missing or changed</source>
        <translation>替换 %1：确认没有行丢失或改变</translation>
    </message>
    <message>
        <source>Replace %1: drop the copy of its rows</source>
        <translation>替换 %1：删除各行的副本</translation>
    </message>
    <message>
        <source>SQLite has no inheritance, so this is a table of its own</source>
        <translation>SQLite 没有继承，因此这是一个独立的表</translation>
    </message>
    <message>
        <source>on SQLite a delete sets all of the key&apos;s columns</source>
        <translation>在 SQLite 上，删除时会设置该键的所有列</translation>
    </message>
    <message>
        <source>Make the rename in a plan of its own, before the backfill.</source>
        <translation>请在回填之前，用单独的计划完成重命名。</translation>
    </message>
    <message>
        <source>the grant option for %1</source>
        <translation>%1 的转授权</translation>
    </message>
    <message>
        <source>%1 (with grant option)</source>
        <translation>%1（可转授）</translation>
    </message>
    <message>
        <source>future %1</source>
        <translation>今后创建的 %1</translation>
    </message>
    <message>
        <source>future %1 of %2</source>
        <translation>%2 今后创建的 %1</translation>
    </message>
    <message>
        <source>%1 in namespace %2</source>
        <translation>命名空间 %2 中%1</translation>
    </message>
    <message>
        <source>what is built in</source>
        <translation>内置权限</translation>
    </message>
    <message>
        <source>no privileges</source>
        <translation>空权限</translation>
    </message>
    <message>
        <source>Leave %1 with %2 on %3</source>
        <translation>使 %1 在 %3 上保持 %2</translation>
    </message>
    <message>
        <source>Revoke %1 on %2 from %3</source>
        <translation>撤销 %3 在 %2 上的 %1</translation>
    </message>
    <message>
        <source>Grant %1 on %2 to %3</source>
        <translation>将 %2 上的 %1 授予 %3</translation>
    </message>
    <message>
        <source>Grant %1 on %2 to %3, and revoke %4</source>
        <translation>将 %2 上的 %1 授予 %3，并撤销 %4</translation>
    </message>
    <message>
        <source>%1 has regained the privileges on %2 that were revoked</source>
        <translation>%1 重新获得了 %2 上已被撤销的权限</translation>
    </message>
    <message>
        <source>the privileges of %1 on %2 were reset from %3 to what is built in</source>
        <translation>%1 在 %2 上的权限已从 %3 重置为内置权限</translation>
    </message>
    <message>
        <source>%1 has %2 on %3, instead of %4</source>
        <translation>%1 在 %3 上的权限是 %2，而不是 %4</translation>
    </message>
    <message>
        <source>The file gives %1 privileges on %2 by column, but that role also has %3 on all of it, and keeps that. To take it away, write a REVOKE on %2 before the GRANT.</source>
        <translation>文件按列授予 %1 对 %2 的权限，但该角色还对整个对象拥有 %3，并会继续保留。要收回它，请在 GRANT 之前写一条针对 %2 的 REVOKE。</translation>
    </message>
    <message>
        <source>cannot make this change: partition %1 depends on what it replaces, and would lose its rows. Change that partition first, in a plan of its own.</source>
        <translation>无法进行此变更：分区 %1 依赖被替换的对象，其中的行将会丢失。请先用单独的计划更改该分区。</translation>
    </message>
    <message>
        <source>%1: This REVOKE contradicts the GRANT at %2, for the %3.</source>
        <translation>%1：此 REVOKE 与 %2 处的 GRANT 相矛盾（涉及 %3）。</translation>
    </message>
    <message>
        <source>Remove the GRANT, or put it after the REVOKE if it is to hold.</source>
        <translation>请删除该 GRANT；若要让它生效，请将它放在 REVOKE 之后。</translation>
    </message>
    <message>
        <source>SQL files to review</source>
        <translation>要审阅的 SQL 文件</translation>
    </message>
    <message>
        <source>Neither side is a database, so the engine is not known.</source>
        <translation>两侧都不是数据库，因此无法确定引擎。</translation>
    </message>
    <message>
        <source>Connect to a database of that engine first.</source>
        <translation>请先连接到该引擎的数据库。</translation>
    </message>
    <message>
        <source>%1 has errors.</source>
        <translation>%1 有错误。</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Keep it in the system keychain</source>
        <translation>保存在系统密钥环中</translation>
    </message>
    <message>
        <source>The server did not accept that password.</source>
        <translation>服务器未接受该密码。</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>%1 partition</source>
        <translation>%1 个分区</translation>
    </message>
    <message>
        <source>%1 partitions</source>
        <translation>%1 个分区</translation>
    </message>
    <message>
        <source>Scaffolding: %1</source>
        <translation>辅助步骤：%1</translation>
    </message>
    <message>
        <source>in short</source>
        <translation>简写</translation>
    </message>
    <message>
        <source>The table is locked from step %1 until the commit after step %2.</source>
        <translation>该表从第 %1 步起被锁定，直到第 %2 步之后提交。</translation>
    </message>
    <message>
        <source>%1. Line %2</source>
        <translation>%1. 第 %2 行</translation>
    </message>
    <message>
        <source>%1 to %2. Scaffolding</source>
        <translation>%1 至 %2. 辅助步骤</translation>
    </message>
    <message>
        <source>Exactly as it runs:</source>
        <translation>实际执行的内容：</translation>
    </message>
    <message>
        <source>In short. It runs as %1 line</source>
        <translation>简写。实际执行 %1 行</translation>
    </message>
    <message>
        <source>In short. It runs as %1 lines</source>
        <translation>简写。实际执行 %1 行</translation>
    </message>
    <message>
        <source>Yet writers wait meanwhile, for the locks of earlier steps in its transaction.</source>
        <translation>但同一事务中先前的步骤仍持有锁，写入在此期间仍需等待。</translation>
    </message>
    <message>
        <source>writers wait</source>
        <translation>写入需等待</translation>
    </message>
    <message>
        <source>scaffolding</source>
        <translation>辅助步骤</translation>
    </message>
    <message>
        <source>safer way</source>
        <translation>更安全的做法</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Pending migrations</source>
        <translation>待执行的迁移</translation>
    </message>
    <message>
        <source>The working tree since %1</source>
        <translation>自 %1 以来的工作区</translation>
    </message>
    <message>
        <source>%1 since %2</source>
        <translation>自 %2 以来的 %1</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>%1 is not a folder.</source>
        <translation>%1 不是文件夹。</translation>
    </message>
    <message>
        <source>Name the other tool&apos;s migrations folder.</source>
        <translation>请指定另一工具的迁移文件夹。</translation>
    </message>
    <message>
        <source>%1 holds no migrations of Prisma, drizzle-kit, Flyway, golang-migrate, goose, dbmate or Diesel.</source>
        <translation>%1 中没有 Prisma、drizzle-kit、Flyway、golang-migrate、goose、dbmate 或 Diesel 的迁移。</translation>
    </message>
    <message>
        <source>Name the folder that the tool itself reads.</source>
        <translation>请指定该工具自身读取的文件夹。</translation>
    </message>
    <message>
        <source>It is Mortise&apos;s already: &apos;mortise status&apos; shows it.</source>
        <translation>它已由 Mortise 管理：可用 &apos;mortise status&apos; 查看。</translation>
    </message>
    <message>
        <source>The database is %1, and --dialect says %2.</source>
        <translation>数据库是 %1，而 --dialect 指定的是 %2。</translation>
    </message>
    <message>
        <source>Leave --dialect out, or name another database.</source>
        <translation>请去掉 --dialect，或指定其他数据库。</translation>
    </message>
    <message>
        <source>These migrations are for %1, and not for %2.</source>
        <translation>这些迁移适用于 %1，而非 %2。</translation>
    </message>
    <message>
        <source>PostgreSQL or SQLite</source>
        <translation>PostgreSQL 或 SQLite</translation>
    </message>
    <message>
        <source>Check the folder, and the database.</source>
        <translation>请检查文件夹和数据库。</translation>
    </message>
    <message>
        <source>%1 names %2, which Mortise does not create on a new database.</source>
        <translation>%1 引用了 %2，而 Mortise 不会在新数据库上创建它。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>mortise.json would lie in %1, which must stay as it is.</source>
        <translation>mortise.json 将位于 %1 中，而该文件夹必须保持原样。</translation>
    </message>
    <message>
        <source>Run this from the folder above it.</source>
        <translation>请在其上级文件夹中运行。</translation>
    </message>
    <message>
        <source>The new files would lie in %1, which must stay as it is.</source>
        <translation>新文件将位于 %1 中，而该文件夹必须保持原样。</translation>
    </message>
    <message>
        <source>Name another folder with --dir.</source>
        <translation>请用 --dir 指定其他文件夹。</translation>
    </message>
    <message>
        <source>Name a folder with a parent of its own with --dir. If it is adopted already, --dry-run gives the baseline of another database.</source>
        <translation>请用 --dir 指定一个有独立上级文件夹的文件夹。如果已经接管过，--dry-run 可给出另一个数据库的基线。</translation>
    </message>
    <message>
        <source>%1 exists, and is no empty folder.</source>
        <translation>%1 已存在，且不是空文件夹。</translation>
    </message>
    <message>
        <source>%1 has no migration to adopt.</source>
        <translation>%1 中没有可接管的迁移。</translation>
    </message>
    <message>
        <source>Write the first with &apos;mortise new&apos;.</source>
        <translation>请用 &apos;mortise new&apos; 编写第一个迁移。</translation>
    </message>
    <message>
        <source>Then remove the ROLLBACK, and run &apos;mortise lock repair&apos;.</source>
        <translation>然后删除 ROLLBACK，并运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>A setting such as PRAGMA foreign_keys does nothing inside a transaction, where %1 ran it, so it is now a comment in: %2.</source>
        <translation>PRAGMA foreign_keys 之类的设置在事务内不起作用，而 %1 正是在事务内执行它的，因此它在以下文件中已改为注释：%2。</translation>
    </message>
    <message>
        <source>Adopted from %1: %2</source>
        <translation>接管自 %1：%2</translation>
    </message>
    <message>
        <source>%1 is repeatable, and Mortise runs it only once, as %2. Change it with a new migration, or declare its objects in the schema file.</source>
        <translation>%1 是可重复迁移，而 Mortise 只将其作为 %2 执行一次。请用新迁移来修改，或在结构文件中声明其对象。</translation>
    </message>
    <message>
        <source>%1 is a program. Write its work as SQL, or &apos;SELECT 1;&apos; if no database needs it.</source>
        <translation>%1 是程序。请将其操作写成 SQL；如果没有数据库需要它，请写 &apos;SELECT 1;&apos;。</translation>
    </message>
    <message>
        <source>%1 runs only where %2, and Mortise runs it everywhere. Make it fit every database.</source>
        <translation>%1 仅在满足 %2 时执行，而 Mortise 会在所有数据库上执行它。请使其适用于每个数据库。</translation>
    </message>
    <message>
        <source>%1 has no way back.</source>
        <translation>%1 没有回滚语句。</translation>
    </message>
    <message>
        <source>%1 needs a value for %2. Write it in, or adopt anew with --placeholder NAME=VALUE.</source>
        <translation>%1 需要 %2 的值。请直接写入，或用 --placeholder NAME=VALUE 重新接管。</translation>
    </message>
    <message>
        <source>Mortise cannot run %1 as it is: %2</source>
        <translation>Mortise 无法原样执行 %1：%2</translation>
    </message>
    <message>
        <source>The database has no table %1 with the columns of %2&apos;s history.</source>
        <translation>数据库中没有具备 %2 历史表各列的表 %1。</translation>
    </message>
    <message>
        <source>Correct --history-table. It needs these columns: %1.</source>
        <translation>请修正 --history-table。该表需要以下列：%1。</translation>
    </message>
    <message>
        <source>Several tables could hold the history of %1: %2.</source>
        <translation>有多张表可能存有 %1 的历史：%2。</translation>
    </message>
    <message>
        <source>Name one with --history-table.</source>
        <translation>请用 --history-table 指定其中一张。</translation>
    </message>
    <message>
        <source>%1 failed under %2, and may have left part of its work behind.</source>
        <translation>%1 由 %2 执行时失败，可能留下了部分变更。</translation>
    </message>
    <message>
        <source>The database has applied %1, for which the folder has no file. A new database will lack its work.</source>
        <translation>数据库已应用 %1，但文件夹中没有对应的文件。新数据库将缺少其变更。</translation>
    </message>
    <message>
        <source>The database has only a part of what %1 stands for. Bring it to that version with %2 first.</source>
        <translation>数据库只有 %1 所涵盖内容的一部分。请先用 %2 将其升级到该版本。</translation>
    </message>
    <message>
        <source>%1 has not run, though the later %2 has. Apply it out of order with %3 first.</source>
        <translation>%1 尚未执行，但其后的 %2 已执行。请先用 %3 以乱序方式应用它。</translation>
    </message>
    <message>
        <source>%1 was edited after it ran on this database, so a new one may turn out differently.</source>
        <translation>%1 在此数据库上执行后被修改过，因此新数据库的结果可能不同。</translation>
    </message>
    <message>
        <source>%1 ran after %2 on this database. A new one runs it before.</source>
        <translation>在此数据库上，%1 是在 %2 之后执行的。新数据库会先执行前者。</translation>
    </message>
    <message>
        <source>What would be lost of %1 could not be counted: %2</source>
        <translation>无法统计 %1 将丢失多少数据：%2</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand: %2</source>
        <translation>无法预先为 %1 检查行：%2</translation>
    </message>
    <message>
        <source>Its locks end with the statement.</source>
        <translation>其锁随语句结束而释放。</translation>
    </message>
    <message>
        <source>Its locks last until the commit after step %1.</source>
        <translation>其锁将保持到第 %1 步之后提交。</translation>
    </message>
    <message>
        <source>Its locks last until the commit after step %1, through the slow work of step %2.</source>
        <translation>其锁将保持到第 %1 步之后提交，其间包括耗时的第 %2 步。</translation>
    </message>
    <message>
        <source>%1 has the encoding %2, which Mortise cannot read.</source>
        <translation>%1 的编码为 %2，Mortise 无法读取。</translation>
    </message>
    <message>
        <source>Save a copy of the folder as UTF-8, and use that.</source>
        <translation>请将该文件夹另存一份 UTF-8 副本，并使用该副本。</translation>
    </message>
    <message>
        <source>%1 is left out: it is a callback, and Mortise has none.</source>
        <translation>已排除 %1：它是回调，而 Mortise 没有回调。</translation>
    </message>
    <message>
        <source>%1 is left out: it is a program, and not SQL.</source>
        <translation>已排除 %1：它是程序，而非 SQL。</translation>
    </message>
    <message>
        <source>%1 is left out: %2 stands for it.</source>
        <translation>已排除 %1：%2 已涵盖它。</translation>
    </message>
    <message>
        <source>%1 is not a JSON object: %2.</source>
        <translation>%1 不是 JSON 对象：%2。</translation>
    </message>
    <message>
        <source>A merge may have broken it. Correct it first.</source>
        <translation>它可能在合并时被损坏。请先修正。</translation>
    </message>
    <message>
        <source>%1 has no line &apos;%2&apos;, so %3 would refuse it.</source>
        <translation>%1 缺少 &apos;%2&apos; 行，因此 %3 会拒绝它。</translation>
    </message>
    <message>
        <source>Add that line, or move the file away.</source>
        <translation>请添加该行，或移走该文件。</translation>
    </message>
    <message>
        <source>%1 and %2 in %3 have the same version, so their order cannot be told.</source>
        <translation>%3 中的 %1 和 %2 版本相同，因此无法确定其顺序。</translation>
    </message>
    <message>
        <source>Give one of them another version.</source>
        <translation>请为其中一个改用其他版本。</translation>
    </message>
    <message>
        <source>%1 is left out: it is no migration that %2 would run.</source>
        <translation>已排除 %1：它不是 %2 会执行的迁移。</translation>
    </message>
    <message>
        <source>If two branches were merged, remove this migration and write it again with &apos;mortise new&apos;. To overwrite %1 all the same, pass --no-target-check.</source>
        <translation>如果合并过两个分支，请删除此迁移，并用 &apos;mortise new&apos; 重新编写。若仍要覆盖 %1，请指定 --no-target-check。</translation>
    </message>
    <message>
        <source>%1 is not as it was where this file was written, and the file would undo that difference. Here it is [%2]. %3</source>
        <translation>%1 与编写此文件时所在环境中的不同，而此文件会撤销这一差异。此处的定义为 [%2]。%3</translation>
    </message>
    <message>
        <source>%1 has the name %2 where this file was written, so the file would miss it. Rename it to %2 on this database, run &apos;mortise check --accept-drift&apos;, and migrate again.</source>
        <translation>%1 在编写此文件的环境中名为 %2，因此此文件会找不到它。请在此数据库上将其重命名为 %2，运行 &apos;mortise check --accept-drift&apos;，然后重新迁移。</translation>
    </message>
    <message>
        <source>it was written without the change that %1 makes to %2, and would undo it. %3</source>
        <translation>编写它时尚无 %1 对 %2 所做的变更，因此它会撤销该变更。%3</translation>
    </message>
    <message>
        <source>%1 holds both ways, as another tool&apos;s files do: what follows line %2 would undo what precedes it. Convert the folder with &apos;mortise adopt&apos;, or give each half a file of its own.</source>
        <translation>%1 像其他工具的文件一样同时包含两个方向：第 %2 行之后的内容会撤销其之前的内容。请用 &apos;mortise adopt&apos; 转换该文件夹，或将两部分各存为一个文件。</translation>
    </message>
    <message>
        <source>%1 was written with %2 steps, and has lost its end. Restore it. If that is meant, remove its line &apos;-- steps:&apos;.</source>
        <translation>%1 写入时有 %2 个步骤，现在结尾已丢失。请恢复它。如果是有意为之，请删除其中的 &apos;-- steps:&apos; 行。</translation>
    </message>
    <message>
        <source>%1 holds no statement, and seems to have been emptied. Restore it. If it is meant to do nothing, write &apos;SELECT 1;&apos; in it.</source>
        <translation>%1 不含任何语句，似乎已被清空。请恢复它。如果本就不需要执行任何操作，请在其中写 &apos;SELECT 1;&apos;。</translation>
    </message>
    <message>
        <source>%1 has lost its header, and perhaps steps with it. Restore it. If that is meant, run &apos;mortise lock repair&apos;.</source>
        <translation>%1 的文件头已丢失，可能还丢失了步骤。请恢复它。如果是有意为之，请运行 &apos;mortise lock repair&apos;。</translation>
    </message>
    <message>
        <source>Nothing was run.</source>
        <translation>未执行任何操作。</translation>
    </message>
    <message>
        <source>%1 holds migrations of %2, which would never run. Convert them with &apos;mortise adopt&apos;, or name another folder with --dir.</source>
        <translation>%1 中有 %2 的迁移，它们永远不会被执行。请用 &apos;mortise adopt&apos; 转换，或用 --dir 指定其他文件夹。</translation>
    </message>
    <message>
        <source>%1 holds migrations of another tool, such as %2, which would never run. Name another folder with --dir.</source>
        <translation>%1 中有其他工具的迁移（如 %2），它们永远不会被执行。请用 --dir 指定其他文件夹。</translation>
    </message>
    <message>
        <source>%1 cannot run on this database.</source>
        <translation>%1 无法在此数据库上执行。</translation>
    </message>
    <message>
        <source>The step on line %1 has lost its lines &apos;mortise:data&apos; at the end of the file.</source>
        <translation>第 %1 行的步骤丢失了位于文件末尾的 &apos;mortise:data&apos; 行。</translation>
    </message>
    <message>
        <source>Restore them. To run the statement as SQL of your own, remove its line &apos;mortise:step&apos;.</source>
        <translation>请恢复这些行。若要将该语句作为您自己的 SQL 执行，请删除其 &apos;mortise:step&apos; 行。</translation>
    </message>
    <message>
        <source>The rest is what Mortise knows of the steps above. Keep it as it is.</source>
        <translation>以下是 Mortise 记录的上述步骤的信息。请保持原样。</translation>
    </message>
    <message>
        <source>%1 value</source>
        <translation>%1 个值</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 个值</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>step %1, on line %2: %3</source>
        <translation>第 %1 步（第 %2 行）：%3</translation>
    </message>
    <message>
        <source>it destroys data. Pass --confirm-destroy to allow that.</source>
        <translation>它会销毁数据。指定 --confirm-destroy 可允许执行。</translation>
    </message>
    <message>
        <source>It has %1 blockers. The first: %2</source>
        <translation>它有 %1 个阻碍项。第一个：%2</translation>
    </message>
    <message>
        <source>To let the database itself decide, pass --no-target-check.</source>
        <translation>若要交由数据库自行判断，请指定 --no-target-check。</translation>
    </message>
    <message>
        <source>In short, with the scaffolding left out:</source>
        <translation>简写（已省略辅助步骤）：</translation>
    </message>
    <message>
        <source>table %1 could inherit again, but the columns that it kept would remain its own.</source>
        <translation>表 %1 可以重新继承，但它保留下来的列仍将属于它自身。</translation>
    </message>
    <message>
        <source>Scaffolding: it only serves other steps</source>
        <translation>辅助步骤：仅为其他步骤服务</translation>
    </message>
    <message>
        <source>In short: %1</source>
        <translation>简写：%1</translation>
    </message>
    <message>
        <source>effect unknown</source>
        <translation>影响未知</translation>
    </message>
    <message>
        <source>What it locks cannot be told beforehand.</source>
        <translation>无法预先得知它会锁定什么。</translation>
    </message>
    <message>
        <source>Queries of %1 wait while its index is copied.</source>
        <translation>复制 %1 的索引期间，对它的查询需等待。</translation>
    </message>
    <message>
        <source>It also changes the tables of that type.</source>
        <translation>它还会更改该类型的表。</translation>
    </message>
    <message>
        <source>Mortise cannot tell the effect of such a statement.</source>
        <translation>Mortise 无法判断此类语句的影响。</translation>
    </message>
    <message>
        <source>There is no database to ask, so no rows, rights or dependents were checked.</source>
        <translation>没有可查询的数据库，因此未检查行、权限和依赖对象。</translation>
    </message>
    <message>
        <source>The database&apos;s event triggers are taken to lock and change nothing.</source>
        <translation>假定数据库的事件触发器不锁定也不更改任何内容。</translation>
    </message>
    <message>
        <source>In a transaction of its own, it no longer runs under the locks of earlier statements.</source>
        <translation>放入单独的事务后，它执行时就不再持有先前语句的锁。</translation>
    </message>
    <message>
        <source>The block puts SQL together as it runs, or is in a language that Mortise cannot read.</source>
        <translation>该代码块在运行时拼接 SQL，或使用了 Mortise 无法读取的语言。</translation>
    </message>
    <message>
        <source>Which statements of a DO block run, and how often, shows only when it runs. The locks are those of all its statements.</source>
        <translation>DO 块中哪些语句会执行、执行几次，只有运行时才知道。所列的锁涵盖其全部语句。</translation>
    </message>
    <message>
        <source>It runs %1, whose statements cannot be read beforehand.</source>
        <translation>它会执行 %1，而其中的语句无法预先读取。</translation>
    </message>
    <message>
        <source>It calls %1, which Mortise does not know.</source>
        <translation>它调用了 Mortise 不认识的 %1。</translation>
    </message>
    <message>
        <source>It calls %1, whose work shows only when it runs. The locks are those of all its statements.</source>
        <translation>它调用了 %1，其行为只有运行时才知道。所列的锁涵盖其全部语句。</translation>
    </message>
    <message>
        <source>cannot change the type of %1, because these depend on it: %2. Drop them first, and make them again afterwards.</source>
        <translation>无法更改 %1 的类型，因为以下对象依赖它：%2。请先删除它们，之后再重新创建。</translation>
    </message>
    <message>
        <source>%1 cannot be cast from %2 to %3 by itself. Say how with USING.</source>
        <translation>%1 无法自动从 %2 转换为 %3。请用 USING 指明转换方式。</translation>
    </message>
    <message>
        <source>The present type of %1 is not known, so its change is taken to rewrite the table.</source>
        <translation>%1 的当前类型未知，因此假定此变更会重写表。</translation>
    </message>
    <message>
        <source>Values of %1 are rounded or cut to fit %2, with no error.</source>
        <translation>%1 的值会被舍入或截断以适应 %2，且不会报错。</translation>
    </message>
    <message>
        <source>To change the type of a big table&apos;s column while it is in use, add a column of the new type, fill it in batches, and swap the names.</source>
        <translation>要更改正在使用的大表的列类型，请添加一个新类型的列，分批填充，然后互换名称。</translation>
    </message>
    <message>
        <source>A column with no default, or with a constant one, is added without a rewrite. Add it so, and give the rows their values in batches, as @backfill does.</source>
        <translation>添加没有默认值或默认值为常量的列无需重写表。请这样添加，再像 @backfill 那样分批为各行赋值。</translation>
    </message>
    <message>
        <source>With a constant DEFAULT, a required column needs no scan and no empty table.</source>
        <translation>有常量 DEFAULT 时，添加必填列既无需扫描，也不要求表为空。</translation>
    </message>
    <message>
        <source>A check that is validated first, while writes continue, spares SET NOT NULL its scan.</source>
        <translation>先在不阻塞写入的情况下验证一个检查约束，SET NOT NULL 即可免去扫描。</translation>
    </message>
    <message>
        <source>NOT VALID makes the constraint hold for new rows at once, and VALIDATE then checks the old ones while writes continue.</source>
        <translation>NOT VALID 使约束立即对新行生效，随后 VALIDATE 在不阻塞写入的情况下检查旧行。</translation>
    </message>
    <message>
        <source>the foreign key %1 needs a primary key or a unique index on the columns of %2 that it refers to. Add one first.</source>
        <translation>外键 %1 要求其引用的 %2 的列上有主键或唯一索引。请先添加一个。</translation>
    </message>
    <message>
        <source>An index that is built with CONCURRENTLY first, while writes continue, can then become the key.</source>
        <translation>可先用 CONCURRENTLY 在不阻塞写入的情况下构建索引，再将其用作键。</translation>
    </message>
    <message>
        <source>%1 has no index %2 at that point. Correct the name, or make it first.</source>
        <translation>此时 %1 没有索引 %2。请修正名称，或先创建它。</translation>
    </message>
    <message>
        <source>%1 has a primary key already. Drop that first.</source>
        <translation>%1 已有主键。请先删除它。</translation>
    </message>
    <message>
        <source>It changes every row of %1, and whoever writes one of them waits until the commit. On a big table, work in batches that each commit, as a backfill does.</source>
        <translation>它会更改 %1 的每一行，对这些行的写入都要等到提交。对于大表，请像回填那样分批处理并逐批提交。</translation>
    </message>
    <message>
        <source>cannot truncate %1, because %2 refers to it. Truncate both in one statement.</source>
        <translation>无法清空 %1，因为 %2 引用了它。请在同一条语句中清空两者。</translation>
    </message>
    <message>
        <source>%1 turns it into other statements.</source>
        <translation>%1 会将它改写为其他语句。</translation>
    </message>
    <message>
        <source>CONCURRENTLY waits for running queries without making new ones queue behind it.</source>
        <translation>CONCURRENTLY 会等待正在运行的查询，而不会让新查询排队等候。</translation>
    </message>
    <message>
        <source>cannot drop %1, because these depend on it: %2. Change or drop them first.</source>
        <translation>无法删除 %1，因为以下对象依赖它：%2。请先修改或删除它们。</translation>
    </message>
    <message>
        <source>CASCADE also drops %1.</source>
        <translation>CASCADE 还会删除 %1。</translation>
    </message>
    <message>
        <source>Not all that CASCADE would take along is known.</source>
        <translation>无法得知 CASCADE 会连带删除的全部对象。</translation>
    </message>
    <message>
        <source>cannot drop %1, because %2 needs it. Drop that instead.</source>
        <translation>无法删除 %1，因为 %2 需要它。请改为删除后者。</translation>
    </message>
    <message>
        <source>an index of the partitioned table %1 cannot be built with CONCURRENTLY. Leave the word out, and the review shows how to build it a partition at a time.</source>
        <translation>分区表 %1 的索引不能用 CONCURRENTLY 构建。请去掉该关键字，审阅会说明如何逐个分区构建。</translation>
    </message>
    <message>
        <source>CONCURRENTLY builds an index while writes continue. It runs outside a transaction.</source>
        <translation>CONCURRENTLY 构建索引时不阻塞写入。它在事务之外执行。</translation>
    </message>
    <message>
        <source>It works on every table, and which there are is not known.</source>
        <translation>它作用于每张表，但无法得知有哪些表。</translation>
    </message>
    <message>
        <source>A plain VACUUM makes dead space reusable and stops nobody. To shrink or reorder a table that is in use, copy it online, as pg_repack does.</source>
        <translation>普通的 VACUUM 可使废弃空间得以重用，且不阻塞任何操作。要收缩或重排正在使用的表，请像 pg_repack 那样在线复制。</translation>
    </message>
    <message>
        <source>this cannot run inside a transaction, because %1 is partitioned. Put the line -- mortise:no-transaction before it.</source>
        <translation>%1 已分区，因此此语句不能在事务内执行。请在其前面加一行 -- mortise:no-transaction。</translation>
    </message>
    <message>
        <source>It also locks each index that it builds, so nearly every query of the table waits, reads too.</source>
        <translation>它还会锁定所构建的每个索引，因此对该表的几乎所有查询都需等待，包括读取。</translation>
    </message>
    <message>
        <source>CONCURRENTLY builds the new index beside the old one, while reads and writes continue.</source>
        <translation>CONCURRENTLY 在保留旧索引的同时构建新索引，读写不受阻塞。</translation>
    </message>
    <message>
        <source>CONCURRENTLY lets the view be read meanwhile. It needs a unique index on the view.</source>
        <translation>CONCURRENTLY 允许在此期间读取视图。它要求视图上有唯一索引。</translation>
    </message>
    <message>
        <source>It also makes what is in the namespace, or changes what bare names mean.</source>
        <translation>它还会创建命名空间中的对象，或改变非限定名称的含义。</translation>
    </message>
    <message>
        <source>The extension %1 is taken to change no table that exists.</source>
        <translation>假定扩展 %1 不会更改任何现有的表。</translation>
    </message>
    <message>
        <source>It also locks the tables that leave the publication, though not against writers.</source>
        <translation>它还会锁定移出发布的表，但不阻塞写入。</translation>
    </message>
    <message>
        <source>%1 is a partition already, or holds %2. Detach it first.</source>
        <translation>%1 已是分区，或包含 %2。请先将其分离。</translation>
    </message>
    <message>
        <source>The scan is spared where %1 has a validated check that implies its bounds, and the parent&apos;s indexes and foreign keys.</source>
        <translation>如果 %1 有蕴含其分区边界的已验证检查约束，并具备父表的索引和外键，即可免去扫描。</translation>
    </message>
    <message>
        <source>%1 is no partition of %2 at that point. Correct the name.</source>
        <translation>此时 %1 不是 %2 的分区。请修正名称。</translation>
    </message>
    <message>
        <source>CONCURRENTLY detaches a partition while its parent is read and written.</source>
        <translation>CONCURRENTLY 分离分区时不阻塞父表的读写。</translation>
    </message>
    <message>
        <source>%1 would inherit from itself. Correct the name.</source>
        <translation>%1 将继承自身。请修正名称。</translation>
    </message>
    <message>
        <source>It moves all that the extension holds.</source>
        <translation>它会移动该扩展包含的所有对象。</translation>
    </message>
    <message>
        <source>cannot make column %1 required: some rows have no value. Give them one first, or keep it optional.</source>
        <translation>无法将列 %1 设为必填：部分行没有值。请先为其赋值，或保持可空。</translation>
    </message>
    <message>
        <source>some rows of %1 fail the test %2. Change those rows.</source>
        <translation>%1 的部分行不满足条件 %2。请修改这些行。</translation>
    </message>
    <message>
        <source>It undoes earlier statements, which the review has taken to hold.</source>
        <translation>它会撤销先前的语句，而审阅假定那些语句已生效。</translation>
    </message>
    <message>
        <source>It may change the search path, and so what later names mean.</source>
        <translation>它可能更改搜索路径，从而改变后续名称的含义。</translation>
    </message>
    <message>
        <source>%1. Correct the statement.</source>
        <translation>%1。请修正该语句。</translation>
    </message>
    <message>
        <source>It is misspelt, or newer than the grammar of PostgreSQL %1 (%2).</source>
        <translation>它有拼写错误，或使用了比 PostgreSQL %1 更新的语法（%2）。</translation>
    </message>
    <message>
        <source>A table that is made apart and then attached with ATTACH PARTITION does not block the parent&apos;s readers and writers.</source>
        <translation>先单独建表，再用 ATTACH PARTITION 挂接，就不会阻塞父表的读写。</translation>
    </message>
    <message>
        <source>%1 has the value %2 already. Leave the statement out, or add IF NOT EXISTS.</source>
        <translation>%1 已有值 %2。请去掉该语句，或加上 IF NOT EXISTS。</translation>
    </message>
    <message>
        <source>%1 has no value %2 at that point. Correct it.</source>
        <translation>此时 %1 没有值 %2。请修正。</translation>
    </message>
    <message>
        <source>It scans every table that uses the domain, and which those are is not known.</source>
        <translation>它会扫描使用该域的每张表，但无法得知是哪些表。</translation>
    </message>
    <message>
        <source>If %1 stands for the new value of %2, the statement fails: a value cannot be used in the transaction that adds it. Put the line -- mortise:new-transaction before it.</source>
        <translation>如果 %1 指的是 %2 的新值，该语句将失败：值不能在添加它的事务中使用。请在其前面加一行 -- mortise:new-transaction。</translation>
    </message>
    <message>
        <source>%1 does not exist on this database at that point. Correct the name, or make it first.</source>
        <translation>此时此数据库中不存在 %1。请修正名称，或先创建它。</translation>
    </message>
    <message>
        <source>the table of %1</source>
        <translation>%1 所属的表</translation>
    </message>
    <message>
        <source>%1 is taken to be a table with rows, and with no partitions, triggers or foreign keys beyond those that the files give it.</source>
        <translation>假定 %1 是有行的表，且除这些文件所添加的以外，没有其他分区、触发器或外键。</translation>
    </message>
    <message>
        <source>It changes %1, which is no table of an application.</source>
        <translation>它会更改 %1，而这不是应用的表。</translation>
    </message>
    <message>
        <source>column %1.%2</source>
        <translation>列 %1.%2</translation>
    </message>
    <message>
        <source>%1 %2 of %3</source>
        <translation>%3 的%1 %2</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>现有：%1。</translation>
    </message>
    <message>
        <source>the role %1 may not create anything in the namespace %2. Grant it CREATE there, or connect as another role.</source>
        <translation>角色 %1 无权在命名空间 %2 中创建对象。请授予它该处的 CREATE 权限，或以其他角色连接。</translation>
    </message>
    <message>
        <source>%1 exists already on this database at that point. Choose another name, or drop it first.</source>
        <translation>此时此数据库中已存在 %1。请另选名称，或先删除它。</translation>
    </message>
    <message>
        <source>It runs %1, which may delete data of %2.</source>
        <translation>它会执行 %1，可能删除 %2 的数据。</translation>
    </message>
    <message>
        <source>It may fail: %1</source>
        <translation>可能失败：%1</translation>
    </message>
    <message>
        <source>the role %1 does not own %2. Connect as its owner, or as a member of that role.</source>
        <translation>角色 %1 不是 %2 的所有者。请以其所有者或所有者角色的成员身份连接。</translation>
    </message>
    <message>
        <source>the role %1 lacks %2 on %3. Grant it, or connect as another role.</source>
        <translation>角色 %1 缺少 %3 的 %2 权限。请授予该权限，或以其他角色连接。</translation>
    </message>
    <message>
        <source>the default of %1</source>
        <translation>%1 的默认值</translation>
    </message>
    <message>
        <source>Create a temporary parent for %1</source>
        <translation>为 %1 创建临时父表</translation>
    </message>
    <message>
        <source>Give %1 its temporary parent</source>
        <translation>将 %1 挂到其临时父表下</translation>
    </message>
    <message>
        <source>Take %1 from its temporary parent</source>
        <translation>使 %1 脱离其临时父表</translation>
    </message>
    <message>
        <source>Drop the temporary parent of %1</source>
        <translation>删除 %1 的临时父表</translation>
    </message>
    <message>
        <source>Take table %1 from its type</source>
        <translation>解除表 %1 与其类型的关联</translation>
    </message>
    <message>
        <source>cannot give table %1 the type %2: its columns must be that type&apos;s attributes, in the same order. Change one of them.</source>
        <translation>无法将表 %1 的类型设为 %2：其列必须与该类型的属性一致，且顺序相同。请修改其中之一。</translation>
    </message>
    <message>
        <source>Give table %1 the type %2</source>
        <translation>将表 %1 的类型设为 %2</translation>
    </message>
    <message>
        <source>%1 does not exist on this database, and the step &apos;%2&apos; needs it. Make it first, or correct the migration.</source>
        <translation>此数据库中不存在 %1，但步骤“%2”需要它。请先创建它，或修正迁移。</translation>
    </message>
    <message>
        <source>the step &apos;%1&apos; needs the name %2, which something with another definition has on this database. Rename or drop that first.</source>
        <translation>步骤“%1”需要名称 %2，但此数据库中该名称已被定义不同的对象占用。请先重命名或删除该对象。</translation>
    </message>
    <message>
        <source>Subscribers could no longer tell its rows apart.</source>
        <translation>订阅端将无法再区分其各行。</translation>
    </message>
    <message>
        <source>The table is in publication %1, so its updates and deletes would fail.</source>
        <translation>该表在发布 %1 中，因此对它的更新和删除将失败。</translation>
    </message>
    <message>
        <source>the step &apos;%1&apos; takes away %2, which is the replica identity of %3 on this database. %4 Choose another with ALTER TABLE … REPLICA IDENTITY first.</source>
        <translation>步骤“%1”会移除 %2，而它在此数据库上是 %3 的复制标识。%4请先用 ALTER TABLE … REPLICA IDENTITY 选择其他标识。</translation>
    </message>
    <message>
        <source>the index %1 is invalid, left by a build that failed, and the statement that makes it would not build it again. Remove it with DROP INDEX CONCURRENTLY, and migrate again.</source>
        <translation>索引 %1 无效，是构建失败后遗留的，而创建它的语句不会重新构建它。请用 DROP INDEX CONCURRENTLY 删除它，然后重新迁移。</translation>
    </message>
    <message>
        <source>%1 has the partition %2, which it lacked where this file was written, and these steps cannot index it. Make the change here with &apos;mortise apply&apos;, and record the file with &apos;mortise migrate --baseline --force --to REV&apos;.</source>
        <translation>%1 有分区 %2，而编写此文件的环境中没有，这些步骤无法为它建索引。请在此用 &apos;mortise apply&apos; 完成变更，再用 &apos;mortise migrate --baseline --force --to REV&apos; 记录该文件。</translation>
    </message>
    <message>
        <source>%1 has partitions that these steps do not index</source>
        <translation>%1 有这些步骤不会为其建索引的分区</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>类型 %1</translation>
    </message>
    <message>
        <source>%1 is neither declared nor in the database, or belongs to an extension, so there can be no %2. Correct its name, or remove the statement.</source>
        <translation>%1 既未声明也不在数据库中，或者属于某个扩展，因此不能有 %2。请修正其名称，或删除该语句。</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: there is no cast from %3. Say how to convert it with @using(…).</source>
        <translation>无法将 %1 改为 %2：没有来自 %3 的类型转换。请用 @using(…) 指明转换方式。</translation>
    </message>
    <message>
        <source>Free the name of enum %1</source>
        <translation>释放枚举 %1 的名称</translation>
    </message>
    <message>
        <source>cannot create %1: the name belongs to an enum. Choose another name, or replace the enum with --prune.</source>
        <translation>无法创建 %1：该名称已被枚举占用。请另选名称，或用 --prune 替换该枚举。</translation>
    </message>
    <message>
        <source>cannot create enum %1: the name belongs to a table. Choose another name, or drop or rename that table first.</source>
        <translation>无法创建枚举 %1：该名称已被表占用。请另选名称，或先删除或重命名该表。</translation>
    </message>
    <message>
        <source>The %1 is dropped along with %2.</source>
        <translation>%1 将随 %2 一并删除。</translation>
    </message>
    <message>
        <source>Free the name of index %1</source>
        <translation>释放索引 %1 的名称</translation>
    </message>
    <message>
        <source>There is no cast from %1 to %2, so the change of %3.%4 fails on a database where it holds a value. Say how to convert those with @using(…).</source>
        <translation>没有从 %1 到 %2 的类型转换，因此在 %3.%4 存有值的数据库上，此变更会失败。请用 @using(…) 指明转换方式。</translation>
    </message>
    <message>
        <source>Let %1 in %2 wait as plain text</source>
        <translation>将 %2 中的 %1 暂存为纯文本</translation>
    </message>
    <message>
        <source>There is nothing to rehearse.</source>
        <translation>没有可演练的内容。</translation>
    </message>
    <message>
        <source>%1 file ran on the copy.</source>
        <translation>已在副本上执行 %1 个文件。</translation>
    </message>
    <message>
        <source>%1 files ran on the copy.</source>
        <translation>已在副本上执行 %1 个文件。</translation>
    </message>
    <message>
        <source>%1 failed on the copy.</source>
        <translation>%1 在副本上执行失败。</translation>
    </message>
    <message>
        <source>%1 would be refused.</source>
        <translation>%1 将被拒绝。</translation>
    </message>
    <message>
        <source>Review of %1</source>
        <translation>%1 的审阅</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>结论：%1</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>假定：%1</translation>
    </message>
    <message>
        <source>The SQL works only while %1 is empty: %2</source>
        <translation>此 SQL 仅在 %1 为空时可用：%2</translation>
    </message>
    <message>
        <source>The schema of the second database cannot be declared: %1</source>
        <translation>无法声明第二个数据库的结构：%1</translation>
    </message>
    <message>
        <source>&apos;mortise import --all&apos; shows what it has.</source>
        <translation>&apos;mortise import --all&apos; 可显示其中的内容。</translation>
    </message>
    <message>
        <source>Only %1 has %2, which Mortise does not make or drop.</source>
        <translation>只有 %1 有 %2，而 Mortise 不会创建或删除它。</translation>
    </message>
    <message>
        <source>Only the database has %1 %2, a kind that the schema file does not manage.</source>
        <translation>只有数据库中有 %1 %2，结构文件不管理此种类。</translation>
    </message>
    <message>
        <source>The first schema could not be built.</source>
        <translation>无法构建第一个结构。</translation>
    </message>
    <message>
        <source>The files were compared as text, so another spelling may show as a change. No throwaway database could judge them: %1</source>
        <translation>这些文件是按文本比较的，因此写法不同也可能显示为变更。没有可用于判断的临时数据库：%1</translation>
    </message>
    <message>
        <source>%1 is a %2 database, and the comparison is for %3.</source>
        <translation>%1 是 %2 数据库，而此次比较针对的是 %3。</translation>
    </message>
    <message>
        <source>Compare two of one engine, or each with the schema file.</source>
        <translation>请比较同一引擎的两个数据库，或分别与结构文件比较。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>It destroys data.</source>
        <translation>它会销毁数据。</translation>
    </message>
    <message>
        <source>It destroys data of %1.</source>
        <translation>它会销毁 %1 的数据。</translation>
    </message>
    <message>
        <source>%1 on %2 (from line %3)</source>
        <translation>%2 上的 %1（自第 %3 行起）</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另外 %1 个</translation>
    </message>
    <message>
        <source>Writers wait until it ends, since its transaction still holds %1.</source>
        <translation>写入需等到它结束，因为其事务仍持有 %1。</translation>
    </message>
    <message>
        <source>What it does cannot be told beforehand.</source>
        <translation>无法预先得知它会做什么。</translation>
    </message>
    <message>
        <source>This user cannot run it: %1</source>
        <translation>此用户无法执行它：%1</translation>
    </message>
    <message>
        <source>Code that relies on the old shape fails afterwards.</source>
        <translation>依赖旧结构的代码此后会出错。</translation>
    </message>
    <message>
        <source>Someone can read or do afterwards what they could not before.</source>
        <translation>此后有人将能读取或执行原先无权访问的内容。</translation>
    </message>
    <message>
        <source>There is a safer way to do this.</source>
        <translation>有更安全的做法。</translation>
    </message>
    <message>
        <source>Blocker</source>
        <translation>阻碍项</translation>
    </message>
    <message>
        <source>Destroys data</source>
        <translation>销毁数据</translation>
    </message>
    <message>
        <source>Stalls writers</source>
        <translation>阻塞写入</translation>
    </message>
    <message>
        <source>Effect unknown</source>
        <translation>影响未知</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>The branches cannot be listed: %1</source>
        <translation>无法列出分支：%1</translation>
    </message>
    <message>
        <source>Choose a folder in a git repository.</source>
        <translation>请选择 git 仓库中的文件夹。</translation>
    </message>
    <message>
        <source>Git knows no revision &apos;%1&apos;.</source>
        <translation>Git 中没有版本“%1”。</translation>
    </message>
    <message>
        <source>Check its name. In a shallow or single-branch clone, fetch it first.</source>
        <translation>请检查其名称。在浅克隆或单分支克隆中，请先获取（fetch）它。</translation>
    </message>
    <message>
        <source>Cannot make a temporary folder: %1</source>
        <translation>无法创建临时文件夹：%1</translation>
    </message>
    <message>
        <source>Check TMPDIR.</source>
        <translation>请检查 TMPDIR。</translation>
    </message>
    <message>
        <source>A revision cannot be read, since git is not installed.</source>
        <translation>未安装 git，因此无法读取版本。</translation>
    </message>
    <message>
        <source>Install git.</source>
        <translation>请安装 git。</translation>
    </message>
    <message>
        <source>No git repository can be read at %1. Git says: %2</source>
        <translation>无法在 %1 读取 git 仓库。Git 提示：%2</translation>
    </message>
    <message>
        <source>Run this in a checkout of the project.</source>
        <translation>请在项目的检出目录中运行。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; have no commit in common here.</source>
        <translation>“%1”和“%2”在此处没有共同的提交。</translation>
    </message>
    <message>
        <source>In a shallow clone, fetch the history first, with &apos;git fetch --unshallow&apos;.</source>
        <translation>在浅克隆中，请先用 &apos;git fetch --unshallow&apos; 获取历史。</translation>
    </message>
    <message>
        <source>%1 is outside the git repository %2.</source>
        <translation>%1 不在 git 仓库 %2 内。</translation>
    </message>
    <message>
        <source>Name a path inside it.</source>
        <translation>请指定仓库内的路径。</translation>
    </message>
    <message>
        <source>This clone lacks the contents of %1.</source>
        <translation>此克隆缺少 %1 的内容。</translation>
    </message>
    <message>
        <source>Fetch the revision again.</source>
        <translation>请重新获取该版本。</translation>
    </message>
    <message>
        <source>Line %1 begins the way back, so the rest of the file was not reviewed. Run as plain SQL, the file would do both halves.</source>
        <translation>回滚语句从第 %1 行开始，因此未审阅文件的其余部分。若作为普通 SQL 执行，两部分都会被执行。</translation>
    </message>
    <message>
        <source>Line %1 rolls back, so the work before it would not stay.</source>
        <translation>第 %1 行会回滚，因此之前的操作不会保留。</translation>
    </message>
    <message>
        <source>Line %1 cannot run inside a transaction, and %2 runs this file in one.</source>
        <translation>第 %1 行不能在事务内执行，而 %2 会在事务中执行此文件。</translation>
    </message>
    <message>
        <source>Line %1 begins a transaction that is never committed. End it with COMMIT.</source>
        <translation>第 %1 行开始的事务从未提交。请用 COMMIT 结束它。</translation>
    </message>
    <message>
        <source>It is written for %1, and the review is for %2.</source>
        <translation>它是为 %1 编写的，而此次审阅针对的是 %2。</translation>
    </message>
    <message>
        <source>Review it against a database of that engine.</source>
        <translation>请对照该引擎的数据库进行审阅。</translation>
    </message>
    <message>
        <source>A file of no known tool runs as &apos;mortise migrate&apos; would run it: its statements share a transaction wherever they can.</source>
        <translation>不属于任何已知工具的文件按 &apos;mortise migrate&apos; 的方式执行：其语句尽可能共用一个事务。</translation>
    </message>
    <message>
        <source>Line %1 is no mark that Mortise knows.</source>
        <translation>第 %1 行不是 Mortise 能识别的标记。</translation>
    </message>
    <message>
        <source>It is an exported plan, whose guards make its steps look worse than they are. &apos;mortise plan&apos; tells their true cost.</source>
        <translation>这是导出的计划，其中的防护检查会使步骤看起来比实际更糟。&apos;mortise plan&apos; 可给出其真实开销。</translation>
    </message>
    <message>
        <source>It holds no statement for the way up.</source>
        <translation>它不含任何正向迁移语句。</translation>
    </message>
    <message>
        <source>%1 cannot be reviewed. %2</source>
        <translation>无法审阅 %1。%2</translation>
    </message>
    <message>
        <source>The database does not record which migrations of %1 it has, so all were reviewed. To take fewer, name the files or pass --base.</source>
        <translation>数据库未记录已应用了 %1 的哪些迁移，因此审阅了全部迁移。若要缩小范围，请指定文件或 --base。</translation>
    </message>
    <message>
        <source>The files beside %1 were not looked at: %2</source>
        <translation>未查看与 %1 同一文件夹的其他文件：%2</translation>
    </message>
    <message>
        <source>The database has %1 already. It was reviewed as if it ran again.</source>
        <translation>数据库已应用 %1。审阅时假定它会再次执行。</translation>
    </message>
    <message>
        <source>%1 new migration was passed over, as the database has it.</source>
        <translation>已跳过 %1 个新迁移，因为数据库已应用。</translation>
    </message>
    <message>
        <source>%1 new migrations were passed over, as the database has them.</source>
        <translation>已跳过 %1 个新迁移，因为数据库已应用。</translation>
    </message>
    <message>
        <source>%1 down file was passed over.</source>
        <translation>已跳过 %1 个 down 文件。</translation>
    </message>
    <message>
        <source>%1 down files were passed over.</source>
        <translation>已跳过 %1 个 down 文件。</translation>
    </message>
    <message>
        <source>Only down files were named, so this is a review of a rollback, the newest first.</source>
        <translation>只指定了 down 文件，因此审阅的是回滚，从最新的开始。</translation>
    </message>
    <message>
        <source>The folder %1 holds no SQL file.</source>
        <translation>文件夹 %1 中没有 SQL 文件。</translation>
    </message>
    <message>
        <source>%1 is older than this branch, which edits or removes it. That was not reviewed.</source>
        <translation>%1 早于此分支，而此分支修改或删除了它。该改动未经审阅。</translation>
    </message>
    <message>
        <source>There is no migrations folder at %1.</source>
        <translation>%1 处没有迁移文件夹。</translation>
    </message>
    <message>
        <source>Name the files or the folder to review, or write a migration with &apos;mortise new&apos;.</source>
        <translation>请指定要审阅的文件或文件夹，或用 &apos;mortise new&apos; 编写迁移。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 does not exist in &apos;%2&apos;.</source>
        <translation>“%2”中不存在 %1。</translation>
    </message>
    <message>
        <source>Name the folder that holds the migrations.</source>
        <translation>请指定存放迁移的文件夹。</translation>
    </message>
    <message>
        <source>The revision &apos;%1&apos; has no file %2.</source>
        <translation>版本“%1”中没有文件 %2。</translation>
    </message>
    <message>
        <source>If it had another name then, write git:REV:PATH.</source>
        <translation>如果它当时是别的名称，请写 git:REV:PATH。</translation>
    </message>
    <message>
        <source>%1 has run up to its step %2, so only the rest was reviewed.</source>
        <translation>%1 已执行到第 %2 步，因此只审阅了其余部分。</translation>
    </message>
    <message>
        <source>Which migrations the database has could not be told: %1</source>
        <translation>无法确定数据库已应用哪些迁移：%1</translation>
    </message>
    <message>
        <source>%1 is a program, so what it does was not followed.</source>
        <translation>%1 是程序，因此未跟踪其行为。</translation>
    </message>
    <message>
        <source>The placeholder &apos;%1&apos; gets its value only when the file is run.</source>
        <translation>占位符“%1”只有在执行文件时才会获得值。</translation>
    </message>
    <message>
        <source>An earlier file could not be followed, so what it makes may seem to be missing: %1</source>
        <translation>无法跟踪先前的某个文件，因此它创建的对象可能显示为缺失：%1</translation>
    </message>
    <message>
        <source>Under %1, each of these statements needs a migration to itself, and one with CONCURRENTLY must not be run in a transaction.</source>
        <translation>使用 %1 时，这些语句各需一个单独的迁移，且带 CONCURRENTLY 的语句不得在事务中执行。</translation>
    </message>
    <message>
        <source>%1 statement destroys data</source>
        <translation>%1 条语句会销毁数据</translation>
    </message>
    <message>
        <source>%1 statements destroy data</source>
        <translation>%1 条语句会销毁数据</translation>
    </message>
    <message>
        <source>%1 statement stalls writers</source>
        <translation>%1 条语句会阻塞写入</translation>
    </message>
    <message>
        <source>%1 statements stall writers</source>
        <translation>%1 条语句会阻塞写入</translation>
    </message>
    <message>
        <source>%1 statement has an unknown effect</source>
        <translation>%1 条语句的影响未知</translation>
    </message>
    <message>
        <source>%1 statements have an unknown effect</source>
        <translation>%1 条语句的影响未知</translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation>%1 个警告</translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation>%1 个警告</translation>
    </message>
    <message>
        <source>There is nothing to review.</source>
        <translation>没有可审阅的内容。</translation>
    </message>
    <message>
        <source>Cannot run: %1.</source>
        <translation>无法执行：%1。</translation>
    </message>
    <message>
        <source>Needs care: %1.</source>
        <translation>需要注意：%1。</translation>
    </message>
    <message>
        <source>No risk was found, with no database to check against</source>
        <translation>未发现风险，但没有可对照检查的数据库</translation>
    </message>
    <message>
        <source>No risk was found</source>
        <translation>未发现风险</translation>
    </message>
    <message>
        <source>No risk was found, with existing rows unchecked</source>
        <translation>未发现风险，但未检查现有行</translation>
    </message>
    <message>
        <source>%1; see %2.</source>
        <translation>%1；请查看 %2。</translation>
    </message>
    <message>
        <source>With no database, whatever the files name and do not make is assumed to exist.</source>
        <translation>没有数据库时，假定文件中引用但未创建的对象都已存在。</translation>
    </message>
    <message>
        <source>This database needs a step that the file lacks, which &apos;mortise migrate&apos; adds: %1.</source>
        <translation>此数据库需要一个文件中没有的步骤，&apos;mortise migrate&apos; 会补上：%1。</translation>
    </message>
    <message>
        <source>Other database files are not looked at.</source>
        <translation>不会查看其他数据库文件。</translation>
    </message>
    <message>
        <source>What a rollback to a savepoint undoes is not followed.</source>
        <translation>不会跟踪回滚到保存点所撤销的内容。</translation>
    </message>
    <message>
        <source>The effect of PRAGMA %1 is not followed.</source>
        <translation>不会跟踪 PRAGMA %1 的影响。</translation>
    </message>
    <message>
        <source>It follows a statement whose effect is not known.</source>
        <translation>它位于一条影响未知的语句之后。</translation>
    </message>
    <message>
        <source>It needs what only an application can add to SQLite (%1), so Mortise cannot run it.</source>
        <translation>它需要只有应用才能添加到 SQLite 的内容（%1），因此 Mortise 无法执行它。</translation>
    </message>
    <message>
        <source>It could not be tried on what is known of the schema: %1.</source>
        <translation>无法在已知的结构上试运行它：%1。</translation>
    </message>
    <message>
        <source>SQLite refuses this statement: %1. Correct it, or the database.</source>
        <translation>SQLite 拒绝了此语句：%1。请修正该语句或数据库。</translation>
    </message>
    <message>
        <source>It writes a copy of the whole database to another file.</source>
        <translation>它会将整个数据库的副本写入另一个文件。</translation>
    </message>
    <message>
        <source>%1 is taken to exist, with rows and the columns that are named, and with no index, trigger or foreign key.</source>
        <translation>假定 %1 已存在，有行和所引用的列，且没有索引、触发器或外键。</translation>
    </message>
    <message>
        <source>The index %1 goes with the old table %2, and the file does not make it again.</source>
        <translation>索引 %1 会随旧表 %2 一并删除，而文件没有重新创建它。</translation>
    </message>
    <message>
        <source>The trigger %1 goes with the old table %2, and the file does not make it again.</source>
        <translation>触发器 %1 会随旧表 %2 一并删除，而文件没有重新创建它。</translation>
    </message>
    <message>
        <source>%1 still refers to %2, which is gone when the file ends.</source>
        <translation>%1 仍引用 %2，而后者在文件结束时已不存在。</translation>
    </message>
    <message>
        <source>SQLite cannot add %1.%2 to a table that has rows: &quot;%3&quot;. Add it as optional or with a constant default, or rebuild the table.</source>
        <translation>SQLite 无法向已有行的表添加 %1.%2：“%3”。请将其添加为可空列或带常量默认值的列，或重建该表。</translation>
    </message>
    <message>
        <source>cannot make %1 unique in %2: some rows share a value. Change or delete the duplicates first.</source>
        <translation>无法将 %2 中的 %1 设为唯一：部分行的值重复。请先修改或删除重复行。</translation>
    </message>
    <message>
        <source>some rows of %1 break the check %2. Change those rows first, or the check.</source>
        <translation>%1 的部分行违反检查约束 %2。请先修改这些行或该约束。</translation>
    </message>
    <message>
        <source>%1.%2 is required, and some rows would have no value. Give them one first, or give the column a default.</source>
        <translation>%1.%2 为必填，但部分行将没有值。请先为其赋值，或为该列设置默认值。</translation>
    </message>
    <message>
        <source>some values do not fit %1.%2, which takes only %3. Change or convert them first.</source>
        <translation>部分值不符合 %1.%2，该列只接受 %3。请先修改或转换它们。</translation>
    </message>
    <message>
        <source>It fires a trigger that may delete rows of %1.</source>
        <translation>它会触发一个可能删除 %1 中行的触发器。</translation>
    </message>
    <message>
        <source>REPLACE deletes each row of %1 that has a key in common with a new one.</source>
        <translation>REPLACE 会删除 %1 中与新行键值相同的每一行。</translation>
    </message>
    <message>
        <source>Foreign keys are on, so the drop reaches %1. To keep that, run PRAGMA foreign_keys = OFF before the transaction begins.</source>
        <translation>外键已启用，因此删除会波及 %1。若要保留这些数据，请在事务开始前执行 PRAGMA foreign_keys = OFF。</translation>
    </message>
    <message>
        <source>The copy puts %1.%2 into the column %3. Check the order of the columns.</source>
        <translation>复制时会把 %1.%2 放入列 %3。请检查列的顺序。</translation>
    </message>
    <message>
        <source>The copy turns text of %1.%2 that looks like a number into one, such as &apos;007&apos; into 7.</source>
        <translation>复制时会把 %1.%2 中形似数字的文本转为数字，例如将 &apos;007&apos; 转为 7。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no column, so SQLite takes it for the text &apos;%1&apos;.</source>
        <translation>&quot;%1&quot; 不是任何列的名称，因此 SQLite 会将其视为文本 &apos;%1&apos;。</translation>
    </message>
    <message>
        <source>The rows of %1 are copied first. Without a database, it cannot be told whether the copy leaves a column out.</source>
        <translation>%1 的行会先被复制。没有数据库时，无法判断复制是否遗漏了列。</translation>
    </message>
    <message>
        <source>The rows of %1 cannot be checked beforehand, since they depend on what earlier statements write.</source>
        <translation>无法预先检查 %1 的行，因为它们取决于先前语句写入的内容。</translation>
    </message>
    <message>
        <source>Possibly: %1</source>
        <translation>可能：%1</translation>
    </message>
    <message>
        <source>It fails with &quot;pending trigger events&quot; if an earlier statement has changed rows of %1, whose foreign key is deferred. Put SET CONSTRAINTS ALL IMMEDIATE before it.</source>
        <translation>%1 的外键是延迟检查的；如果之前的语句更改过其中的行，此语句会因 &quot;pending trigger events&quot; 而失败。请在它之前加上 SET CONSTRAINTS ALL IMMEDIATE。</translation>
    </message>
    <message>
        <source>It sleeps, while its transaction keeps its locks.</source>
        <translation>它会休眠，而其事务在此期间仍持有锁。</translation>
    </message>
    <message>
        <source>USING does not read %1, so its present values are lost.</source>
        <translation>USING 未读取 %1，因此其现有值会丢失。</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because another session has locked the table. The database checks them when the step runs.</source>
        <translation>无法事先针对 %1 检查行，因为另一个会话锁定了该表。数据库会在该步骤运行时检查。</translation>
    </message>
    <message>
        <source>The rows could not be checked for %1 beforehand, because that relies on what an earlier statement does, or on how a type compares. The database checks them when the step runs.</source>
        <translation>无法事先针对 %1 检查行，因为这取决于之前语句的结果或类型的比较方式。数据库会在该步骤运行时检查。</translation>
    </message>
    <message>
        <source>cannot add the required column %1, because the table has rows. Give it a DEFAULT, or add it as optional and fill it first.</source>
        <translation>无法添加必填列 %1，因为表中已有行。请为它指定 DEFAULT，或先添加为可选列并填充。</translation>
    </message>
    <message>
        <source>cannot change %1 to %2: some values do not fit. Change those rows first.</source>
        <translation>无法将 %1 更改为 %2：部分值不符合。请先修改这些行。</translation>
    </message>
    <message>
        <source>%1 is taken not to exist yet.</source>
        <translation>假定 %1 尚不存在。</translation>
    </message>
    <message>
        <source>the value %1 of %2 cannot be used in the transaction that adds it. Put the line -- mortise:new-transaction before this statement, or move it to the next migration.</source>
        <translation>%2 的值 %1 不能在添加它的事务中使用。请在此语句之前加上一行 -- mortise:new-transaction，或将其移到下一个迁移。</translation>
    </message>
    <message>
        <source>%1 is published, and is left with no replica identity. Every update and delete of it fails until it has one again.</source>
        <translation>%1 已被发布，之后将没有复制标识。在重新拥有复制标识之前，对它的每次更新和删除都会失败。</translation>
    </message>
    <message>
        <source>the backfill reads the column %1.%2, which does not exist at that point. If two branches were merged, remove this migration and write it again with &apos;mortise new&apos;.</source>
        <translation>回填读取列 %1.%2，但此时该列不存在。如果合并过两个分支，请删除此迁移，并用 &apos;mortise new&apos; 重新生成。</translation>
    </message>
    <message>
        <source>%1 is published and has no replica identity, so its rows cannot be updated or deleted. Give it a primary key, or REPLICA IDENTITY FULL.</source>
        <translation>%1 已被发布且没有复制标识，因此无法更新或删除其中的行。请为它添加主键，或设置 REPLICA IDENTITY FULL。</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
    <message>
        <source>The table %1 is not as it was when this SQL was written: it has another column, index or trigger, or the SQL may have run already. Plan again.</source>
        <translation>表 %1 与编写此 SQL 时不同：它有其他列、索引或触发器，或者此 SQL 可能已运行过。请重新生成计划。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::AddressEditor</name>
    <message>
        <source>Keep the password in the system keychain</source>
        <translation>将密码保存在系统密钥环中</translation>
    </message>
    <message>
        <source>TLS and service</source>
        <translation>TLS 与服务</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Paste a URL, or fill in the fields</source>
        <translation>粘贴 URL，或填写各项</translation>
    </message>
    <message>
        <source>From .pgpass or the keychain, or asked for</source>
        <translation>取自 .pgpass 或密钥环，或在连接时询问</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>选择文件</translation>
    </message>
    <message>
        <source>Connected to %1 on %2.</source>
        <translation>已连接到 %2 上的 %1。</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillBanner</name>
    <message>
        <source>Abort…</source>
        <translation>中止…</translation>
    </message>
    <message>
        <source>The backfill of %1 has filled every row, and is not finished yet.</source>
        <translation>%1 的回填已填充所有行，但尚未完成收尾。</translation>
    </message>
    <message>
        <source>The backfill of %1 is not finished. Rows done so far: %2.</source>
        <translation>%1 的回填尚未完成。已处理行数：%2。</translation>
    </message>
    <message>
        <source>Finish…</source>
        <translation>完成…</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>继续…</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillPage</name>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BackfillWizard</name>
    <message>
        <source>Fill %1</source>
        <translation>填充 %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>上一步(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>下一步(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>导出 SQL(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Write into the file</source>
        <translation>写入文件(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Run…</source>
        <translation>执行(&amp;R)…</translation>
    </message>
    <message>
        <source>The choice cannot be written into the file</source>
        <translation>无法将此选择写入文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::BranchDialog</name>
    <message>
        <source>Review</source>
        <translation>审阅</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>分支</translation>
    </message>
    <message>
        <source>Since it left</source>
        <translation>分出自</translation>
    </message>
    <message>
        <source>Migrations in</source>
        <translation>迁移位置</translation>
    </message>
    <message>
        <source>The migrations that the branch has added are read from git. Nothing is checked out.</source>
        <translation>该分支新增的迁移将从 git 中读取，不会检出任何内容。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Review a git branch</source>
        <translation>审阅 git 分支</translation>
    </message>
    <message>
        <source>The folder of the migrations</source>
        <translation>迁移所在的文件夹</translation>
    </message>
    <message>
        <source>The working tree</source>
        <translation>工作区</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ChangesPage</name>
    <message>
        <source>The diff is not up to date. Try again once it is.</source>
        <translation>差异尚未更新。请在更新后重试。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::CommandPalette</name>
    <message>
        <source>Type a command</source>
        <translation>输入命令</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The left side</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>The right side</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>Swap the sides</source>
        <translation>交换两侧</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2 上的 %1</translation>
    </message>
    <message>
        <source>Has one environment drifted from another?</source>
        <translation>环境之间是否发生了漂移？</translation>
    </message>
    <message>
        <source>Choose two databases, or one and the schema file, to see them side by side,
with the SQL that leads from the left to the right. Both are only read.</source>
        <translation>选择两个数据库，或一个数据库和结构文件，即可并排查看，
并得到从左侧变为右侧的 SQL。两侧都只会被读取。</translation>
    </message>
    <message>
        <source>The keychain did not take the password: %1</source>
        <translation>密钥环未能保存密码：%1</translation>
    </message>
    <message>
        <source>The two cannot be compared</source>
        <translation>无法比较两者</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>A password is needed</source>
        <translation>需要密码</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ComparisonView</name>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>导出 SQL(&amp;E)…</translation>
    </message>
    <message>
        <source>Nothing differs</source>
        <translation>没有差异</translation>
    </message>
    <message>
        <source>No steps can be written</source>
        <translation>无法生成步骤</translation>
    </message>
    <message>
        <source>The findings say why.</source>
        <translation>原因见检查结果。</translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation>比较的视图</translation>
    </message>
    <message>
        <source>Steps from left to right</source>
        <translation>从左到右的步骤</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>%1 change leads from %2 to %3.</source>
        <translation>从 %2 到 %3 需要 %1 项变更。</translation>
    </message>
    <message>
        <source>%1 changes lead from %2 to %3.</source>
        <translation>从 %2 到 %3 需要 %1 项变更。</translation>
    </message>
    <message>
        <source>The SQL destroys data.</source>
        <translation>此 SQL 会销毁数据。</translation>
    </message>
    <message>
        <source>%1 undeclared object is kept.</source>
        <translation>保留了 %1 个未声明的对象。</translation>
    </message>
    <message>
        <source>%1 undeclared objects are kept.</source>
        <translation>保留了 %1 个未声明的对象。</translation>
    </message>
    <message>
        <source>%1 object could not be compared.</source>
        <translation>有 %1 个对象无法比较。</translation>
    </message>
    <message>
        <source>%1 objects could not be compared.</source>
        <translation>有 %1 个对象无法比较。</translation>
    </message>
    <message>
        <source>No change was found, but see the steps and findings below.</source>
        <translation>未发现变更，但请查看下方的步骤和检查结果。</translation>
    </message>
    <message>
        <source>%1 and %2 have the same schema.</source>
        <translation>%1 和 %2 的结构相同。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::CompletionPopup</name>
    <message>
        <source>Completions</source>
        <translation>补全项</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ConnectionDialog</name>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Connections</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Environments</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>These are saved in mortise.json, with no password.</source>
        <translation>这些环境保存在 mortise.json 中，不含密码。</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Plan and check, but never change this database</source>
        <translation>可生成计划和检查，但绝不更改此数据库</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产环境</translation>
    </message>
    <message>
        <source>Show a banner, and ask for the database&apos;s name before each change</source>
        <translation>显示横幅，并在每次变更前要求输入数据库名称</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Connect to this one when the project opens</source>
        <translation>打开项目时连接到此环境</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Give this environment a name of its own.</source>
        <translation>请为此环境指定唯一的名称。</translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation>请粘贴地址，或填写各项。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Connector</name>
    <message>
        <source>&amp;Environment</source>
        <translation>环境(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Connections…</source>
        <translation>连接(&amp;C)…</translation>
    </message>
    <message>
        <source>The keychain did not take the password, so it will be asked for next time: %1</source>
        <translation>密钥环未能保存密码，下次将再次询问：%1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Unnamed connection</source>
        <translation>未命名连接</translation>
    </message>
    <message>
        <source>%1 (production)</source>
        <translation>%1（生产环境）</translation>
    </message>
    <message>
        <source>Reconnec&amp;t</source>
        <translation>重新连接(&amp;T)</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>连接到数据库</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiagramPage</name>
    <message>
        <source>Add &amp;Table…</source>
        <translation>添加表(&amp;T)…</translation>
    </message>
    <message>
        <source>Add &amp;Field…</source>
        <translation>添加字段(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>重命名(&amp;R)</translation>
    </message>
    <message>
        <source>Re&amp;move from Schema</source>
        <translation>从结构中移除(&amp;M)</translation>
    </message>
    <message>
        <source>Show in &amp;Editor</source>
        <translation>在编辑器中显示(&amp;E)</translation>
    </message>
    <message>
        <source>F&amp;ind Table or Column…</source>
        <translation>查找表或列(&amp;I)…</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Only &amp;Neighbours</source>
        <translation>仅显示相邻表(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Arrange…</source>
        <translation>排列(&amp;A)…</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>实际大小</translation>
    </message>
    <message>
        <source>Fit to Window</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性面板</translation>
    </message>
    <message>
        <source>Export Diagram as &amp;SVG…</source>
        <translation>将关系图导出为 SVG(&amp;S)…</translation>
    </message>
    <message>
        <source>SVG pictures (*.svg)</source>
        <translation>SVG 图片 (*.svg)</translation>
    </message>
    <message>
        <source>Export Diagram as &amp;PNG…</source>
        <translation>将关系图导出为 PNG(&amp;P)…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Export Diagram as P&amp;DF…</source>
        <translation>将关系图导出为 PDF(&amp;D)…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Export Diagram</source>
        <translation>导出关系图</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Drag a field onto a table to make a foreign key</source>
        <translation>将字段拖到表上即可创建外键</translation>
    </message>
    <message>
        <source>Nothing to draw yet</source>
        <translation>暂无可绘制的内容</translation>
    </message>
    <message>
        <source>Mend the schema&apos;s errors, or add its first table.</source>
        <translation>请修正结构中的错误，或添加第一张表。</translation>
    </message>
    <message>
        <source>No schema is open</source>
        <translation>未打开结构文件</translation>
    </message>
    <message>
        <source>Laying out the diagram…</source>
        <translation>正在排列关系图…</translation>
    </message>
    <message>
        <source>The schema has errors. This is how it last looked without any.</source>
        <translation>结构有错误。当前显示的是最近一次无错误时的状态。</translation>
    </message>
    <message>
        <source>The schema has errors.</source>
        <translation>结构有错误。</translation>
    </message>
    <message>
        <source>%1 relation</source>
        <translation>%1 个关系</translation>
    </message>
    <message>
        <source>%1 relations</source>
        <translation>%1 个关系</translation>
    </message>
    <message>
        <source>Find a table or a column</source>
        <translation>查找表或列</translation>
    </message>
    <message>
        <source>Arrange the diagram anew?</source>
        <translation>重新排列关系图？</translation>
    </message>
    <message>
        <source>The positions that you gave the tables are replaced. Undo does not bring them back.</source>
        <translation>您为各表设定的位置将被替换，且无法通过撤销恢复。</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>排列</translation>
    </message>
    <message>
        <source>The diagram was written to %1.</source>
        <translation>关系图已写入 %1。</translation>
    </message>
    <message>
        <source>The diagram was not exported</source>
        <translation>未能导出关系图</translation>
    </message>
    <message>
        <source>Show &amp;Views</source>
        <translation>显示视图(&amp;V)</translation>
    </message>
    <message>
        <source>The schema has no tables.</source>
        <translation>结构中没有表。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffModel</name>
    <message>
        <source>%1: %2 %3</source>
        <translation>%1：%2 %3</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffPane</name>
    <message>
        <source>Connect…</source>
        <translation>连接…</translation>
    </message>
    <message>
        <source>&amp;Leave This Change Out</source>
        <translation>排除此变更(&amp;L)</translation>
    </message>
    <message>
        <source>Show &amp;First Rows</source>
        <translation>显示前几行(&amp;F)</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>数据库</translation>
    </message>
    <message>
        <source>Database · %1</source>
        <translation>数据库 · %1</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>正在读取数据库…</translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation>未连接数据库</translation>
    </message>
    <message>
        <source>Connect to one to see how it differs from the file. Nothing changes until you apply.</source>
        <translation>连接数据库即可查看它与文件的差异。应用之前不会有任何更改。</translation>
    </message>
    <message>
        <source>The file cannot be compared with this database</source>
        <translation>无法将文件与此数据库比较</translation>
    </message>
    <message>
        <source>The file has errors</source>
        <translation>文件有错误</translation>
    </message>
    <message>
        <source>The diff appears once they are mended. The editor lists them.</source>
        <translation>修正错误后即会显示差异。错误已列在编辑器中。</translation>
    </message>
    <message>
        <source>The file has errors. This is the diff of its last valid text.</source>
        <translation>文件有错误。当前显示的是最近一次有效文本的差异。</translation>
    </message>
    <message>
        <source>In sync: the database matches the file.</source>
        <translation>已同步：数据库与文件一致。</translation>
    </message>
    <message>
        <source>In sync. %1 undeclared object is kept.</source>
        <translation>已同步。保留了 %1 个未声明的对象。</translation>
    </message>
    <message>
        <source>In sync. %1 undeclared objects are kept.</source>
        <translation>已同步。保留了 %1 个未声明的对象。</translation>
    </message>
    <message>
        <source>The rename cannot be written</source>
        <translation>无法写入重命名</translation>
    </message>
    <message>
        <source>%1 object could not be compared, and may differ from the file.</source>
        <translation>有 %1 个对象无法比较，可能与文件不同。</translation>
    </message>
    <message>
        <source>%1 objects could not be compared, and may differ from the file.</source>
        <translation>有 %1 个对象无法比较，可能与文件不同。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::DiffView</name>
    <message>
        <source>Differences between the database and the file</source>
        <translation>数据库与文件的差异</translation>
    </message>
</context>
<context>
    <name>mortise::ui::EditorPane</name>
    <message>
        <source>Ln %1, Col %2</source>
        <translation>行 %1，列 %2</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>查找(&amp;F)…</translation>
    </message>
    <message>
        <source>Find and R&amp;eplace…</source>
        <translation>查找和替换(&amp;E)…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>查找下一个(&amp;N)</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>查找上一个(&amp;V)</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>切换注释(&amp;M)</translation>
    </message>
    <message>
        <source>C&amp;omplete</source>
        <translation>补全(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>快速修复(&amp;Q)…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>转到行(&amp;L)…</translation>
    </message>
    <message>
        <source>Go to Declaration</source>
        <translation>转到声明</translation>
    </message>
    <message>
        <source>Explain at Cursor</source>
        <translation>解释光标处内容</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>下一个问题</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>问题(&amp;P)</translation>
    </message>
    <message>
        <source>Larger Text</source>
        <translation>增大字号</translation>
    </message>
    <message>
        <source>Smaller Text</source>
        <translation>减小字号</translation>
    </message>
    <message>
        <source>Normal Text Size</source>
        <translation>默认字号</translation>
    </message>
    <message>
        <source>No quick fix for this line</source>
        <translation>此行没有可用的快速修复</translation>
    </message>
    <message>
        <source>&amp;Go to Model, Field or Object…</source>
        <translation>转到模型、字段或对象(&amp;G)…</translation>
    </message>
    <message>
        <source>Close Included File</source>
        <translation>关闭包含的文件</translation>
    </message>
    <message>
        <source>Open Included File</source>
        <translation>打开包含的文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileDocument</name>
    <message>
        <source>There is no schema file to save.</source>
        <translation>没有可保存的结构文件。</translation>
    </message>
    <message>
        <source>Open a project first.</source>
        <translation>请先打开项目。</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 已被其他程序修改。</translation>
    </message>
    <message>
        <source>Choose in the editor whether to reload it or to keep your text, then save again.</source>
        <translation>请在编辑器中选择重新加载或保留您的文本，然后再次保存。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileNotices</name>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>保留我的版本</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>%1 has changed on disk, and differs from the text here.</source>
        <translation>%1 已在磁盘上被修改，与此处的文本不同。</translation>
    </message>
    <message>
        <source>%1 is no longer on disk. The text here is the only copy.</source>
        <translation>%1 已不在磁盘上。此处的文本是仅存的副本。</translation>
    </message>
    <message>
        <source>Unsaved edits to %1 were recovered after a crash.</source>
        <translation>已在崩溃后找回 %1 未保存的修改。</translation>
    </message>
    <message>
        <source>The file cannot be used</source>
        <translation>无法使用该文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FileTabs</name>
    <message>
        <source>Open files</source>
        <translation>已打开的文件</translation>
    </message>
    <message>
        <source>Close File</source>
        <translation>关闭文件</translation>
    </message>
    <message>
        <source>The file cannot be opened</source>
        <translation>无法打开文件</translation>
    </message>
    <message>
        <source>Save your edits?</source>
        <translation>保存修改？</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 有未保存的修改。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>未能保存文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FillMonitor</name>
    <message>
        <source>Rows done</source>
        <translation>已处理行数</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>剩余时间</translation>
    </message>
    <message>
        <source>Rows a second</source>
        <translation>每秒行数</translation>
    </message>
    <message>
        <source>%1 of ≈ %2</source>
        <translation>%1 / ≈ %2</translation>
    </message>
    <message>
        <source>Time taken</source>
        <translation>用时</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindBar</name>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Whole Words</source>
        <translation>全字匹配</translation>
    </message>
    <message>
        <source>Regular Expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>无匹配项</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>替换为</translation>
    </message>
    <message>
        <source>Previous Match</source>
        <translation>上一个匹配项</translation>
    </message>
    <message>
        <source>Next Match</source>
        <translation>下一个匹配项</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>全部替换</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation>已替换 %1 处</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingList</name>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingListModel</name>
    <message>
        <source>Assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>mortise::ui::FindingsPane</name>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>This does not block the plan</source>
        <translation>此项不会阻碍计划</translation>
    </message>
    <message>
        <source>Read it before you apply.</source>
        <translation>请在应用前阅读。</translation>
    </message>
    <message>
        <source>Existing rows need a value</source>
        <translation>现有行需要值</translation>
    </message>
    <message>
        <source>Make the column optional, give it a default, or fill it while the table is in use.</source>
        <translation>可将该列设为可空、设置默认值，或在表使用期间在线填充。</translation>
    </message>
    <message>
        <source>This blocks the plan</source>
        <translation>此项阻碍了计划</translation>
    </message>
    <message>
        <source>Nothing in the database has changed.</source>
        <translation>数据库未发生任何更改。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HeaderBar</name>
    <message>
        <source>Chooses the database</source>
        <translation>选择数据库</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Choose a database</source>
        <translation>选择数据库</translation>
    </message>
    <message>
        <source>Production</source>
        <translation>生产环境</translation>
    </message>
    <message>
        <source>Production · %1</source>
        <translation>生产环境 · %1</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryController</name>
    <message>
        <source>There is nothing to run.</source>
        <translation>没有可执行的内容。</translation>
    </message>
    <message>
        <source>Checking the migration files…</source>
        <translation>正在检查迁移文件…</translation>
    </message>
    <message>
        <source>These will be recorded, without running, as applied to this database:</source>
        <translation>以下迁移不会执行，仅记录为已应用到此数据库：</translation>
    </message>
    <message>
        <source>These files will run on this database:</source>
        <translation>将在此数据库上执行以下文件：</translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation>它已标记为生产环境。</translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation>数据将被销毁，且无法撤销。</translation>
    </message>
    <message>
        <source>Migrate</source>
        <translation>迁移</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Run the pending migrations?</source>
        <translation>运行待执行的迁移？</translation>
    </message>
    <message>
        <source>Roll back?</source>
        <translation>确定回滚？</translation>
    </message>
    <message>
        <source>Record as applied?</source>
        <translation>记录为已应用？</translation>
    </message>
    <message>
        <source>Recorded %1.</source>
        <translation>已记录 %1。</translation>
    </message>
    <message>
        <source>Applied %1 migration.</source>
        <translation>已应用 %1 个迁移。</translation>
    </message>
    <message>
        <source>Applied %1 migrations.</source>
        <translation>已应用 %1 个迁移。</translation>
    </message>
    <message>
        <source>Rolled back %1 migration.</source>
        <translation>已回滚 %1 个迁移。</translation>
    </message>
    <message>
        <source>Rolled back %1 migrations.</source>
        <translation>已回滚 %1 个迁移。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>The schema file has errors, so no migration was written.</source>
        <translation>结构文件有错误，因此未写入迁移。</translation>
    </message>
    <message>
        <source>Writing the migration…</source>
        <translation>正在写入迁移…</translation>
    </message>
    <message>
        <source>No migration was written. A migration takes every table to have rows.</source>
        <translation>未写入迁移。迁移假定每张表中都有行。</translation>
    </message>
    <message>
        <source>Wrote %1 and %2.</source>
        <translation>已写入 %1 和 %2。</translation>
    </message>
    <message>
        <source>Squash all migrations into one?</source>
        <translation>将所有迁移合并为一个？</translation>
    </message>
    <message>
        <source>Their files are replaced. A database that has applied all of them accepts the squash; one that has applied only some must be migrated first.</source>
        <translation>它们的文件将被替换。已应用全部迁移的数据库可接受合并；只应用了部分迁移的数据库须先完成迁移。</translation>
    </message>
    <message>
        <source>Squash</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Squashing…</source>
        <translation>正在合并…</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Replaying the history on a scratch database…</source>
        <translation>正在临时数据库上重放历史…</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>The check found no problem.</source>
        <translation>检查未发现问题。</translation>
    </message>
    <message>
        <source>Accept the schema as it is?</source>
        <translation>接受当前结构？</translation>
    </message>
    <message>
        <source>The history will expect this database&apos;s present schema, and stop reporting its drift.</source>
        <translation>历史将以此数据库的当前结构为准，不再报告其漂移。</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>The history now expects the schema as it is.</source>
        <translation>历史现已以当前结构为准。</translation>
    </message>
    <message>
        <source>Forget the unfinished migration?</source>
        <translation>清除未完成迁移的记录？</translation>
    </message>
    <message>
        <source>Only its record is removed. Do this after you have undone its steps yourself.</source>
        <translation>只会删除其记录。请在手动撤销其步骤之后再执行此操作。</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>清除记录</translation>
    </message>
    <message>
        <source>%1 is pending again.</source>
        <translation>%1 已恢复为待执行。</translation>
    </message>
    <message>
        <source>Wrote mortise.lock.</source>
        <translation>已写入 mortise.lock。</translation>
    </message>
    <message>
        <source>mortise.lock matches the migration files.</source>
        <translation>mortise.lock 与迁移文件一致。</translation>
    </message>
    <message>
        <source>%1, step %2 of %3: %4</source>
        <translation>%1，第 %2 步（共 %3 步）：%4</translation>
    </message>
    <message>
        <source>%1 row</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>%1 rows</source>
        <translation>%1 行</translation>
    </message>
    <message>
        <source>Roll Back</source>
        <translation>回滚</translation>
    </message>
</context>
<context>
    <name>mortise::ui::HistoryPage</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Check the files, the lock file and the database&apos;s drift</source>
        <translation>检查迁移文件、锁文件和数据库的漂移</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Squash…</source>
        <translation>合并…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Reading the history…</source>
        <translation>正在读取历史…</translation>
    </message>
    <message>
        <source>No database is connected</source>
        <translation>未连接数据库</translation>
    </message>
    <message>
        <source>Connect to one to see which migrations it has applied.</source>
        <translation>连接数据库即可查看它已应用的迁移。</translation>
    </message>
    <message>
        <source>The history cannot be read</source>
        <translation>无法读取历史</translation>
    </message>
    <message>
        <source>No migrations yet</source>
        <translation>尚无迁移</translation>
    </message>
    <message>
        <source>Migrate…</source>
        <translation>迁移…</translation>
    </message>
    <message>
        <source>Roll Back…</source>
        <translation>回滚…</translation>
    </message>
    <message>
        <source>New Migration…</source>
        <translation>新建迁移…</translation>
    </message>
    <message>
        <source>Check by Replaying</source>
        <translation>重放检查</translation>
    </message>
    <message>
        <source>Roll Back to the Selected Migration…</source>
        <translation>回滚到所选迁移…</translation>
    </message>
    <message>
        <source>Record as Applied…</source>
        <translation>记录为已应用…</translation>
    </message>
    <message>
        <source>Accept Drift…</source>
        <translation>接受漂移…</translation>
    </message>
    <message>
        <source>Forget the Unfinished Migration…</source>
        <translation>清除未完成迁移的记录…</translation>
    </message>
    <message>
        <source>Repair the Lock File</source>
        <translation>修复锁文件</translation>
    </message>
    <message>
        <source>A migration is a change that is reviewed once, and then runs unchanged on every database.</source>
        <translation>迁移是只需审阅一次、之后在每个数据库上原样执行的变更。</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>正在等待执行结束</translation>
    </message>
    <message>
        <source>The history is read when it ends.</source>
        <translation>执行结束后将读取历史。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Locator</name>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
</context>
<context>
    <name>mortise::ui::MainWindow</name>
    <message>
        <source>Read the &amp;Database Again</source>
        <translation>重新读取数据库(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Changes</source>
        <translation>变更(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>关系图(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>执行(&amp;R)</translation>
    </message>
    <message>
        <source>The database has changed</source>
        <translation>数据库已发生变化</translation>
    </message>
    <message>
        <source>Its schema changed after this plan was made, so nothing was applied. The window now shows the new plan: review it, and apply again.</source>
        <translation>生成此计划后数据库结构发生了变化，因此未应用任何内容。窗口现已显示新计划：请审阅后再次应用。</translation>
    </message>
    <message>
        <source>Stop the run and quit?</source>
        <translation>停止执行并退出？</translation>
    </message>
    <message>
        <source>The open transaction is rolled back. What is committed stays, and a backfill can be resumed later.</source>
        <translation>未提交的事务将回滚。已提交的内容会保留，回填可稍后继续。</translation>
    </message>
    <message>
        <source>Stop and quit</source>
        <translation>停止并退出</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Database</source>
        <translation>数据库(&amp;D)</translation>
    </message>
    <message>
        <source>Di&amp;agram</source>
        <translation>关系图(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Mortise</source>
        <translation>关于 Mortise(&amp;A)</translation>
    </message>
    <message>
        <source>Mortise %1</source>
        <translation>Mortise %1</translation>
    </message>
    <message>
        <source>A schema designer and migration studio for PostgreSQL and SQLite.
It runs on Qt %1.</source>
        <translation>适用于 PostgreSQL 和 SQLite 的结构设计与迁移工作室。
基于 Qt %1 运行。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation>小型商店</translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation>需谨慎处理的变更</translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation>同一示例的 PostgreSQL 版</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>历史(&amp;H)</translation>
    </message>
    <message>
        <source>Co&amp;mmand Palette…</source>
        <translation>命令面板(&amp;M)…</translation>
    </message>
    <message>
        <source>Re&amp;view</source>
        <translation>审阅(&amp;V)</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>比较(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>审阅(&amp;R)</translation>
    </message>
</context>
<context>
    <name>mortise::ui::MigrationDetails</name>
    <message>
        <source>Files of the migration</source>
        <translation>迁移的文件</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>升级 (up)</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>回滚 (down)</translation>
    </message>
    <message>
        <source>SQL of the migration</source>
        <translation>迁移的 SQL</translation>
    </message>
    <message>
        <source>checksum %1</source>
        <translation>校验和 %1</translation>
    </message>
    <message>
        <source>renames %1</source>
        <translation>重命名 %1</translation>
    </message>
    <message>
        <source>This file does not exist.</source>
        <translation>此文件不存在。</translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation>整个文件</translation>
    </message>
    <message>
        <source>Open File</source>
        <translation>打开文件</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审阅</translation>
    </message>
    <message>
        <source>See what this file locks and destroys, and which rows are in its way</source>
        <translation>查看此文件会锁定和销毁什么，以及哪些行会阻碍它</translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewMigrationDialog</name>
    <message>
        <source>What the migration does</source>
        <translation>迁移的作用</translation>
    </message>
    <message>
        <source>What it does, such as “Add invoices”</source>
        <translation>说明其作用，例如“Add invoices”</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 项</translation>
    </message>
    <message>
        <source>The pending changes</source>
        <translation>待应用的变更</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>暂无。</translation>
    </message>
    <message>
        <source>The whole schema</source>
        <translation>整个结构</translation>
    </message>
    <message>
        <source>My own SQL</source>
        <translation>自行编写 SQL</translation>
    </message>
    <message>
        <source>Two files with no statements, for data, views and functions.</source>
        <translation>两个不含语句的文件，用于数据、视图和函数。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>New migration</source>
        <translation>新建迁移</translation>
    </message>
    <message>
        <source>It gets the revision %1.</source>
        <translation>其版本号将为 %1。</translation>
    </message>
    <message>
        <source>Builds a new database from nothing. For this one, choose “Record as Applied” afterwards.</source>
        <translation>从零构建新数据库。对于当前数据库，请随后选择“记录为已应用”。</translation>
    </message>
    <message>
        <source>Write Files</source>
        <translation>写入文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::NewProjectDialog</name>
    <message>
        <source>Create project</source>
        <translation>创建项目</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Project folder</source>
        <translation>项目文件夹</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Mortise reads the database, and writes a schema.ts that declares it. The database does not change.</source>
        <translation>Mortise 会读取数据库，并生成声明其结构的 schema.ts。数据库不会被更改。</translation>
    </message>
    <message>
        <source>New project from a database</source>
        <translation>从数据库新建项目</translation>
    </message>
    <message>
        <source>Choose a folder for the project.</source>
        <translation>请为项目选择文件夹。</translation>
    </message>
    <message>
        <source>Paste an address, or fill in the fields.</source>
        <translation>请粘贴地址，或填写各项。</translation>
    </message>
    <message>
        <source>Reading the database…</source>
        <translation>正在读取数据库…</translation>
    </message>
    <message>
        <source>Declare everything: also views, functions, triggers, policies and grants</source>
        <translation>声明全部对象：包括视图、函数、触发器、策略和授权</translation>
    </message>
</context>
<context>
    <name>mortise::ui::OffendingRows</name>
    <message>
        <source>Resolve…</source>
        <translation>解决…</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>查询</translation>
    </message>
    <message>
        <source>Copy query</source>
        <translation>复制查询</translation>
    </message>
    <message>
        <source>Offending rows</source>
        <translation>违规行</translation>
    </message>
    <message>
        <source>Show the query that lists every offending row</source>
        <translation>显示可列出所有违规行的查询</translation>
    </message>
    <message>
        <source>%1 of %2 offending rows</source>
        <translation>%2 个违规行中的 %1 行</translation>
    </message>
    <message>
        <source>%1 offending row</source>
        <translation>%1 个违规行</translation>
    </message>
    <message>
        <source>%1 offending rows</source>
        <translation>%1 个违规行</translation>
    </message>
</context>
<context>
    <name>mortise::ui::OutlineButton</name>
    <message>
        <source>Outline</source>
        <translation>大纲</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Go to a model, a field, an object or :line</source>
        <translation>转到模型、字段、对象或 :行号</translation>
    </message>
    <message>
        <source>Open an included file</source>
        <translation>打开包含的文件</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PacePage</name>
    <message>
        <source>The pace</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Keep filling new rows afterwards, until I finish the backfill</source>
        <translation>之后继续填充新行，直到我完成回填</translation>
    </message>
    <message>
        <source>Keep the backfill from firing the table&apos;s triggers</source>
        <translation>回填时不触发该表的触发器</translation>
    </message>
    <message>
        <source>%1 · roughly %2</source>
        <translation>%1 · 约 %2</translation>
    </message>
    <message>
        <source>Gentle</source>
        <translation>平缓</translation>
    </message>
    <message>
        <source>%1 rows, then a pause of one second. For a busy server.</source>
        <translation>每批 %1 行，之后暂停一秒。适合繁忙的服务器。</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>均衡</translation>
    </message>
    <message>
        <source>%1 rows at a time, with short pauses that leave room for other work.</source>
        <translation>每批 %1 行，其间短暂停顿，为其他任务留出余地。</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最快</translation>
    </message>
    <message>
        <source>%1 rows at a time, with no pause. Writers still carry on.</source>
        <translation>每批 %1 行，不停顿。写入仍可照常进行。</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Wait while a replica lags by more seconds than:</source>
        <translation>备库延迟超过以下秒数时等待：</translation>
    </message>
    <message>
        <source>Otherwise code that leaves the column out of an insert fails once the backfill ends.</source>
        <translation>否则回填结束后，插入时省略该列的代码将会失败。</translation>
    </message>
    <message>
        <source>Otherwise these fire for each row: %1</source>
        <translation>否则每一行都会触发：%1</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PageRail</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PlanDiff</name>
    <message>
        <source>Search names and SQL</source>
        <translation>搜索名称和 SQL</translation>
    </message>
    <message>
        <source>&amp;Next Change</source>
        <translation>下一项变更(&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious Change</source>
        <translation>上一项变更(&amp;V)</translation>
    </message>
    <message>
        <source>What the diff shows</source>
        <translation>差异显示范围</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Changes only</source>
        <translation>仅变更</translation>
    </message>
    <message>
        <source>Undeclared only</source>
        <translation>仅未声明</translation>
    </message>
    <message>
        <source>The diff cannot be shown</source>
        <translation>无法显示差异</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>Change the search or the filter.</source>
        <translation>请更改搜索内容或筛选条件。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::PlanPanel</name>
    <message>
        <source>&amp;Export SQL…</source>
        <translation>导出 SQL(&amp;E)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The table&apos;s first rows</source>
        <translation>表的前几行</translation>
    </message>
    <message>
        <source>Look for rows that would break the plan. Nothing changes.</source>
        <translation>查找会导致计划失败的行。不会做任何更改。</translation>
    </message>
    <message>
        <source>Views of the plan</source>
        <translation>计划视图</translation>
    </message>
    <message>
        <source>First rows of %1</source>
        <translation>%1 的前几行</translation>
    </message>
    <message>
        <source>Reading rows…</source>
        <translation>正在读取行…</translation>
    </message>
    <message>
        <source>The table is empty</source>
        <translation>表为空</translation>
    </message>
    <message>
        <source>The rows cannot be read</source>
        <translation>无法读取行</translation>
    </message>
    <message>
        <source>Steps and SQL</source>
        <translation>步骤与 SQL</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Take in %1 change that is left out</source>
        <translation>重新纳入已排除的 %1 项变更</translation>
    </message>
    <message>
        <source>Take in %1 changes that are left out</source>
        <translation>重新纳入已排除的 %1 项变更</translation>
    </message>
    <message>
        <source>No row stands in the way</source>
        <translation>没有行阻碍计划</translation>
    </message>
    <message>
        <source>The check found nothing that would break this plan.</source>
        <translation>检查未发现会导致此计划失败的问题。</translation>
    </message>
    <message>
        <source>The rows have not been checked</source>
        <translation>尚未检查行</translation>
    </message>
    <message>
        <source>Check Rows finds those that would break the plan. Apply does so too, before anything changes.</source>
        <translation>“检查行”可找出会导致计划失败的行。“应用”也会在更改之前进行此检查。</translation>
    </message>
    <message>
        <source>Looking for rows that would break the plan…</source>
        <translation>正在查找会导致计划失败的行…</translation>
    </message>
    <message>
        <source>The check was cancelled. Nothing has changed.</source>
        <translation>检查已取消。未做任何更改。</translation>
    </message>
    <message>
        <source>Chec&amp;k Rows</source>
        <translation>检查行(&amp;K)</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>正在等待执行结束</translation>
    </message>
    <message>
        <source>The rows are read when it ends.</source>
        <translation>执行结束后将读取这些行。</translation>
    </message>
    <message>
        <source>Nothing was exported, because the plan is blocked.</source>
        <translation>计划受阻，因此未导出任何内容。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProblemsList</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>%1 error</source>
        <translation>%1 个错误</translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation>%1 个错误</translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation>%1 个警告</translation>
    </message>
    <message>
        <source>%1 warnings</source>
        <translation>%1 个警告</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>没有问题</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ProjectOpener</name>
    <message>
        <source>&amp;New Project from Database…</source>
        <translation>从数据库新建项目(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>打开文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Schema files and projects (*.ts mortise.json)</source>
        <translation>结构文件和项目 (*.ts mortise.json)</translation>
    </message>
    <message>
        <source>throwaway</source>
        <translation>临时</translation>
    </message>
    <message>
        <source>The example cannot be opened</source>
        <translation>无法打开示例</translation>
    </message>
    <message>
        <source>A run is under way.</source>
        <translation>有任务正在执行。</translation>
    </message>
    <message>
        <source>Wait for it to end, or cancel it.</source>
        <translation>请等待其结束，或将其取消。</translation>
    </message>
    <message>
        <source>The project cannot be opened</source>
        <translation>无法打开项目</translation>
    </message>
    <message>
        <source>Save your edits?</source>
        <translation>保存修改？</translation>
    </message>
    <message>
        <source>%1 has edits that are not saved.</source>
        <translation>%1 有未保存的修改。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>The file was not saved</source>
        <translation>未能保存文件</translation>
    </message>
    <message>
        <source>%1 have edits that are not saved.</source>
        <translation>%1 有未保存的修改。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RateChart</name>
    <message>
        <source>Chart of rows a second</source>
        <translation>每秒行数图表</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RemedyPage</name>
    <message>
        <source>Existing rows need a value</source>
        <translation>现有行需要值</translation>
    </message>
    <message>
        <source>%1 is new and required, but it has no default, and the table has rows.</source>
        <translation>%1 是新增的必填列，但没有默认值，而表中已有行。</translation>
    </message>
    <message>
        <source>%1 becomes required, but some rows have no value in it.</source>
        <translation>%1 将改为必填，但部分行在该列没有值。</translation>
    </message>
    <message>
        <source>Size of the table: %1</source>
        <translation>表的大小：%1</translation>
    </message>
    <message>
        <source>Backfill it</source>
        <translation>回填</translation>
    </message>
    <message>
        <source>Each row gets a value of its own, in small batches while the table stays in use. Then the column becomes required. No default is left.</source>
        <translation>分小批为每一行填入各自的值，期间表可照常使用。之后该列改为必填，不会留下默认值。</translation>
    </message>
    <message>
        <source>Give it a default</source>
        <translation>设置默认值</translation>
    </message>
    <message>
        <source>Every existing row gets the same value, and so does each new row that brings none.</source>
        <translation>所有现有行都取相同的值，未提供值的新行也是如此。</translation>
    </message>
    <message>
        <source>Make it optional</source>
        <translation>设为可空</translation>
    </message>
    <message>
        <source>Rows may have no value. You can fill the column and require it later.</source>
        <translation>允许行没有值。您可以稍后再填充该列并设为必填。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewPage</name>
    <message>
        <source>SQL &amp;Files…</source>
        <translation>SQL 文件(&amp;F)…</translation>
    </message>
    <message>
        <source>A F&amp;older of Migrations…</source>
        <translation>迁移文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Pending Migrations</source>
        <translation>待执行的迁移(&amp;P)</translation>
    </message>
    <message>
        <source>A Git &amp;Branch…</source>
        <translation>Git 分支(&amp;B)…</translation>
    </message>
    <message>
        <source>Chec&amp;k Rows</source>
        <translation>检查行(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Rehearse…</source>
        <translation>演练(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Export Reviewed File…</source>
        <translation>导出已审阅的文件(&amp;E)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Look for rows that would be in the way. Nothing changes.</source>
        <translation>查找会造成阻碍的行。不会更改任何内容。</translation>
    </message>
    <message>
        <source>Run the files on a throwaway copy of the database</source>
        <translation>在数据库的临时副本上执行这些文件</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>The engine that the files are for</source>
        <translation>这些文件适用的引擎</translation>
    </message>
    <message>
        <source>Review SQL files</source>
        <translation>审阅 SQL 文件</translation>
    </message>
    <message>
        <source>SQL files (*.sql)</source>
        <translation>SQL 文件 (*.sql)</translation>
    </message>
    <message>
        <source>Review a folder of migrations</source>
        <translation>审阅迁移文件夹</translation>
    </message>
    <message>
        <source>Waiting for the run</source>
        <translation>正在等待执行结束</translation>
    </message>
    <message>
        <source>Reviewing…</source>
        <translation>正在审阅…</translation>
    </message>
    <message>
        <source>The review was cancelled</source>
        <translation>审阅已取消</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>This cannot be reviewed</source>
        <translation>无法审阅此内容</translation>
    </message>
    <message>
        <source>See what a migration will do before it runs</source>
        <translation>在执行前了解迁移会做什么</translation>
    </message>
    <message>
        <source>Which tables it locks and for how long, what it destroys, and which rows are in its way.
Drop SQL files here, or choose what to review. Nothing is run.</source>
        <translation>它会锁定哪些表、锁多久，会销毁什么，以及哪些行会阻碍它。
将 SQL 文件拖放到此处，或选择要审阅的内容。不会执行任何操作。</translation>
    </message>
    <message>
        <source>Following the files through the catalog…</source>
        <translation>正在对照系统目录分析文件…</translation>
    </message>
    <message>
        <source>Looking for rows in the way…</source>
        <translation>正在查找造成阻碍的行…</translation>
    </message>
    <message>
        <source>The rows were not checked. %1</source>
        <translation>未检查行。%1</translation>
    </message>
    <message>
        <source>The database is not in the state that this file starts from, so the file is reviewed without it.</source>
        <translation>数据库不处于此文件的起始状态，因此审阅时不使用数据库。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewPane</name>
    <message>
        <source>Leave out</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Leave this step&apos;s change out of the plan, with all that depends on it</source>
        <translation>从计划中排除此步骤的变更及所有依赖它的变更</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>尚无计划</translation>
    </message>
    <message>
        <source>The steps and their SQL appear here.</source>
        <translation>步骤及其 SQL 将显示在此处。</translation>
    </message>
    <message>
        <source>The plan is blocked</source>
        <translation>计划受阻</translation>
    </message>
    <message>
        <source>The findings say why.</source>
        <translation>原因见检查结果。</translation>
    </message>
    <message>
        <source>Nothing to run</source>
        <translation>没有可执行的内容</translation>
    </message>
    <message>
        <source>Edit the file, and the SQL appears here as you type.</source>
        <translation>编辑文件，SQL 会随输入显示在此处。</translation>
    </message>
    <message>
        <source>What could not be compared is left as it is.</source>
        <translation>无法比较的对象保持不变。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ReviewView</name>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Findings, worst first</source>
        <translation>检查结果，按严重程度排序</translation>
    </message>
    <message>
        <source>Views of the file</source>
        <translation>文件的视图</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>前后对比</translation>
    </message>
    <message>
        <source>Rows in the way</source>
        <translation>造成阻碍的行</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>No change of shape is known</source>
        <translation>没有已知的结构变更</translation>
    </message>
    <message>
        <source>The file may still change rows, or do what cannot be told. Its steps say so.</source>
        <translation>此文件仍可能更改行，或执行无法预知的操作。详见其步骤。</translation>
    </message>
    <message>
        <source>The query lists these rows</source>
        <translation>此查询可列出这些行</translation>
    </message>
    <message>
        <source>The file has no statement to run</source>
        <translation>文件中没有可执行的语句</translation>
    </message>
    <message>
        <source>With no database</source>
        <translation>未使用数据库</translation>
    </message>
    <message>
        <source>Catalog and rows checked</source>
        <translation>已检查系统目录和行</translation>
    </message>
    <message>
        <source>Catalog checked, rows not</source>
        <translation>已检查系统目录，未检查行</translation>
    </message>
    <message>
        <source>Nothing was found</source>
        <translation>未发现问题</translation>
    </message>
    <message>
        <source>No statement stalls writers, destroys data or meets a row in its way.</source>
        <translation>没有语句会阻塞写入、销毁数据或遇到造成阻碍的行。</translation>
    </message>
    <message>
        <source>Check Rows looks for rows that would be in the way.</source>
        <translation>“检查行”可查找会造成阻碍的行。</translation>
    </message>
    <message>
        <source>Steps of %1</source>
        <translation>%1 的步骤</translation>
    </message>
    <message>
        <source>In short, without the scaffolding</source>
        <translation>简写（已省略辅助步骤）</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunController</name>
    <message>
        <source>&amp;Apply…</source>
        <translation>应用(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Rehearse…</source>
        <translation>演练(&amp;R)…</translation>
    </message>
    <message>
        <source>Run the plan on a throwaway copy of the database</source>
        <translation>在数据库的临时副本上执行计划</translation>
    </message>
    <message>
        <source>This environment is read-only</source>
        <translation>此环境为只读</translation>
    </message>
    <message>
        <source>Check the rows, and then run the plan</source>
        <translation>先检查行，再执行计划</translation>
    </message>
    <message>
        <source>Nothing was applied, because the plan is blocked.</source>
        <translation>计划受阻，因此未应用任何内容。</translation>
    </message>
    <message>
        <source>%1 step will run on this database:</source>
        <translation>将在此数据库上执行 %1 个步骤：</translation>
    </message>
    <message>
        <source>%1 steps will run on this database:</source>
        <translation>将在此数据库上执行 %1 个步骤：</translation>
    </message>
    <message>
        <source>It is marked as production.</source>
        <translation>它已标记为生产环境。</translation>
    </message>
    <message>
        <source>Data will be destroyed. This cannot be undone.</source>
        <translation>数据将被销毁，且无法撤销。</translation>
    </message>
    <message>
        <source>Apply, and destroy data?</source>
        <translation>应用并销毁数据？</translation>
    </message>
    <message>
        <source>Apply these changes?</source>
        <translation>应用这些变更？</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Nothing was applied, because the file cannot be saved</source>
        <translation>无法保存文件，因此未应用任何内容</translation>
    </message>
    <message>
        <source>Applying</source>
        <translation>正在应用</translation>
    </message>
    <message>
        <source>Rehearse on a throwaway copy?</source>
        <translation>在临时副本上演练？</translation>
    </message>
    <message>
        <source>The plan runs on a private copy on this computer, which is removed afterwards. The database itself is only read.</source>
        <translation>计划将在本机的私有副本上执行，副本随后会被删除。对数据库本身只做读取。</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>演练</translation>
    </message>
    <message>
        <source>Copy the schema only, with no rows</source>
        <translation>仅复制结构，不含行数据</translation>
    </message>
    <message>
        <source>Rehearsing</source>
        <translation>正在演练</translation>
    </message>
    <message>
        <source>On a throwaway copy of %1</source>
        <translation>在 %1 的临时副本上</translation>
    </message>
    <message>
        <source>Every row of %1 has its value.</source>
        <translation>%1 的每一行都已有值。</translation>
    </message>
    <message>
        <source>The rest of %1 is filled with: %2</source>
        <translation>%1 的其余行将填入：%2</translation>
    </message>
    <message>
        <source>The column is then required, and code that leaves it out of an insert will fail.</source>
        <translation>之后该列将为必填，插入时省略该列的代码将会失败。</translation>
    </message>
    <message>
        <source>Finish the backfill?</source>
        <translation>完成回填？</translation>
    </message>
    <message>
        <source>Resume the backfill?</source>
        <translation>继续回填？</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Abort the backfill?</source>
        <translation>中止回填？</translation>
    </message>
    <message>
        <source>The column %1 is dropped with all its values, also those that other programs have written.</source>
        <translation>将删除列 %1 及其所有值，包括其他程序写入的值。</translation>
    </message>
    <message>
        <source>The backfill of %1 ends. The values that it has written stay.</source>
        <translation>%1 的回填将结束。已写入的值会保留。</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Aborting the backfill</source>
        <translation>正在中止回填</translation>
    </message>
    <message>
        <source>Finishing the backfill</source>
        <translation>正在完成回填</translation>
    </message>
    <message>
        <source>What the backfill added is removed.</source>
        <translation>回填添加的内容已移除。</translation>
    </message>
    <message>
        <source>Every row has its value, and nothing temporary remains.</source>
        <translation>每一行都已有值，且没有遗留临时对象。</translation>
    </message>
    <message>
        <source>Go gently, with a pause of one second after each batch</source>
        <translation>平缓执行，每批之后暂停一秒</translation>
    </message>
    <message>
        <source>This bypasses the project&apos;s migrations. To record the change, write a migration on the History page instead.</source>
        <translation>这会绕过项目的迁移。若要记录此更改，请改为在“历史”页面编写迁移。</translation>
    </message>
    <message>
        <source>Some roles get more access than they have now.</source>
        <translation>部分角色将获得比现在更多的访问权限。</translation>
    </message>
    <message>
        <source>Your edits to %1 are saved first.</source>
        <translation>将先保存您对 %1 的修改。</translation>
    </message>
    <message>
        <source>A run is under way. Wait for it to end, or cancel it.</source>
        <translation>正在执行中。请等待其结束，或将其取消。</translation>
    </message>
    <message>
        <source>The files run on a private copy on this computer, which is removed afterwards. The database itself is only read.</source>
        <translation>这些文件在本机的私有副本上执行，副本随后会被删除。数据库本身只会被读取。</translation>
    </message>
    <message>
        <source>Back to the review</source>
        <translation>返回审阅</translation>
    </message>
    <message>
        <source>Back to the changes</source>
        <translation>返回变更</translation>
    </message>
</context>
<context>
    <name>mortise::ui::RunPage</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>A pause takes hold between batches, where no lock is held</source>
        <translation>暂停在批次之间生效，此时不持有任何锁</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>Paused. The progress is saved in the database.</source>
        <translation>已暂停。进度已保存在数据库中。</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3</source>
        <translation>第 %1 步（共 %2 步）：%3</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message>
        <source>Done in %1</source>
        <translation>已完成，用时 %1</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Stopped before anything changed</source>
        <translation>已停止，未做任何更改</translation>
    </message>
    <message>
        <source>Step %1 failed: %2</source>
        <translation>第 %1 步失败：%2</translation>
    </message>
    <message>
        <source>The connection broke during a commit, so its steps may or may not be applied. Reconnect to see.</source>
        <translation>提交期间连接中断，无法确定其步骤是否已应用。请重新连接后查看。</translation>
    </message>
    <message>
        <source>Steps applied: %1 of %2. The others are not applied.</source>
        <translation>已应用步骤：%1/%2。其余步骤未应用。</translation>
    </message>
    <message>
        <source>Some of the work is done. Run it again to go on from there.</source>
        <translation>已完成部分工作。再次执行即可从该处继续。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>The rows filled so far are saved.</source>
        <translation>目前已填充的行均已保存。</translation>
    </message>
    <message>
        <source>Making the copy took %1. The original was only read.</source>
        <translation>创建副本用时 %1。对原库只做了读取。</translation>
    </message>
    <message>
        <source>The rehearsal passed</source>
        <translation>演练通过</translation>
    </message>
    <message>
        <source>The rehearsal failed</source>
        <translation>演练失败</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已略过：%1</translation>
    </message>
    <message>
        <source>Still to do: %1</source>
        <translation>尚待完成：%1</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SaferCard</name>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>The safer form</source>
        <translation>更安全的写法</translation>
    </message>
    <message>
        <source>A safer way</source>
        <translation>更安全的做法</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>已复制</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SchemaEdit</name>
    <message>
        <source>Schema text</source>
        <translation>结构文本</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ScriptPage</name>
    <message>
        <source>The SQL</source>
        <translation>SQL</translation>
    </message>
    <message>
        <source>Leave the file&apos;s other changes for later</source>
        <translation>文件中的其他变更留待以后处理</translation>
    </message>
    <message>
        <source>The backfill&apos;s SQL</source>
        <translation>回填的 SQL</translation>
    </message>
    <message>
        <source>Checking the value against every row…</source>
        <translation>正在逐行检查该值…</translation>
    </message>
    <message>
        <source>The plan is blocked. Go back and change the value, or mend the rows.</source>
        <translation>计划受阻。请返回修改该值，或修正相关行。</translation>
    </message>
    <message>
        <source>Every row gets a value. This environment is read-only, so the backfill cannot run here.</source>
        <translation>每一行都能得到值。此环境为只读，无法在此执行回填。</translation>
    </message>
    <message>
        <source>Every row gets a value. Run it now, export it, or write it into the file for a later apply.</source>
        <translation>每一行都能得到值。可立即执行、导出，或写入文件以便稍后应用。</translation>
    </message>
    <message>
        <source>The backfill needs these changes, so they run with it:</source>
        <translation>回填需要以下更改，因此它们会一同运行：</translation>
    </message>
    <message>
        <source>These changes run with the backfill:</source>
        <translation>以下更改会随回填一同运行：</translation>
    </message>
    <message>
        <source>Only %1 changes.</source>
        <translation>只有 %1 会更改。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::SqlInput</name>
    <message>
        <source>SQL expression</source>
        <translation>SQL 表达式</translation>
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
        <translation>完整 SQL</translation>
    </message>
    <message>
        <source>Show every statement exactly as it runs, with its scaffolding</source>
        <translation>按实际执行的样子显示每条语句，包括辅助步骤</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsModel</name>
    <message>
        <source>Hazard: %1</source>
        <translation>风险：%1</translation>
    </message>
    <message>
        <source>It runs outside any transaction.</source>
        <translation>它在事务之外执行。</translation>
    </message>
    <message>
        <source>Steps %1 to %2 commit together.</source>
        <translation>第 %1 至 %2 步一起提交。</translation>
    </message>
    <message>
        <source>It has a transaction of its own.</source>
        <translation>它使用单独的事务。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsPane</name>
    <message>
        <source>The steps&apos; SQL</source>
        <translation>步骤的 SQL</translation>
    </message>
    <message>
        <source>The step&apos;s cost and locks</source>
        <translation>该步骤的开销和锁</translation>
    </message>
    <message>
        <source>A note on this step, for the exported file</source>
        <translation>此步骤的备注，将写入导出的文件</translation>
    </message>
    <message>
        <source>%1 of %2 reviewed</source>
        <translation>已审阅 %1/%2</translation>
    </message>
</context>
<context>
    <name>mortise::ui::StepsView</name>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
</context>
<context>
    <name>mortise::ui::TimelineView</name>
    <message>
        <source>Migrations</source>
        <translation>迁移</translation>
    </message>
</context>
<context>
    <name>mortise::ui::ValuePage</name>
    <message>
        <source>The value for %1</source>
        <translation>%1 的值</translation>
    </message>
    <message>
        <source>Rows, and the value that each would get</source>
        <translation>各行及其将得到的值</translation>
    </message>
    <message>
        <source>A constant</source>
        <translation>常量</translation>
    </message>
    <message>
        <source>Another column</source>
        <translation>另一列</translation>
    </message>
    <message>
        <source>A lookup through a foreign key</source>
        <translation>通过外键查找</translation>
    </message>
    <message>
        <source>An SQL expression</source>
        <translation>SQL 表达式</translation>
    </message>
    <message>
        <source>Where the value comes from</source>
        <translation>值的来源</translation>
    </message>
    <message>
        <source>A value of the type %1, with no quotes</source>
        <translation>%1 类型的值，不加引号</translation>
    </message>
    <message>
        <source>These are real rows, from a read-only transaction. The last column is the value that each would get.</source>
        <translation>这些是通过只读事务读取的真实行。最后一列是各行将得到的值。</translation>
    </message>
    <message>
        <source>Enter a value to see what each row would get.</source>
        <translation>输入一个值，即可查看各行将得到的结果。</translation>
    </message>
    <message>
        <source>A default cannot use other columns. Go back and choose a backfill for that.</source>
        <translation>默认值不能使用其他列。如有需要，请返回并选择回填。</translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give it one, for example with coalesce().</source>
        <translation>其中 %1 行将得不到值。请为其提供值，例如使用 coalesce()。</translation>
    </message>
    <message>
        <source>%1 of these rows would get no value. Give them one, for example with coalesce().</source>
        <translation>其中 %1 行将得不到值。请为其提供值，例如使用 coalesce()。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::WelcomePage</name>
    <message>
        <source>Design a schema, see the SQL, and change a live database safely.</source>
        <translation>设计结构，查看 SQL，安全地变更线上数据库。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Preparing the example…</source>
        <translation>正在准备示例…</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Work on your own</source>
        <translation>开始自己的项目</translation>
    </message>
    <message>
        <source>A small shop</source>
        <translation>小型商店</translation>
    </message>
    <message>
        <source>A few changes ahead of its SQLite database. Edit, compare, apply.</source>
        <translation>比其 SQLite 数据库多出几项变更。编辑、比较、应用。</translation>
    </message>
    <message>
        <source>Changes that need care</source>
        <translation>需谨慎处理的变更</translation>
    </message>
    <message>
        <source>A rename, rows that break a rule, and a backfill of 200,000 invoices.</source>
        <translation>一次重命名、一些违反规则的行，以及 200,000 张发票的回填。</translation>
    </message>
    <message>
        <source>The same on PostgreSQL</source>
        <translation>同一示例的 PostgreSQL 版</translation>
    </message>
    <message>
        <source>On a private, throwaway server that is removed when you leave.</source>
        <translation>使用私有的临时服务器，离开时即删除。</translation>
    </message>
    <message>
        <source>New from a database</source>
        <translation>从数据库新建</translation>
    </message>
    <message>
        <source>Open a schema file</source>
        <translation>打开结构文件</translation>
    </message>
    <message>
        <source>Open a project folder</source>
        <translation>打开项目文件夹</translation>
    </message>
    <message>
        <source>The projects that you open will be listed here.</source>
        <translation>您打开过的项目将列在此处。</translation>
    </message>
    <message>
        <source>Write a schema.ts for a database that you have.</source>
        <translation>为现有数据库生成 schema.ts。</translation>
    </message>
    <message>
        <source>Interfaces or the builder DSL, plain or from Atomo.</source>
        <translation>接口或构建器 DSL，普通的或来自 Atomo 的均可。</translation>
    </message>
    <message>
        <source>A schema.ts, its environments and its migrations.</source>
        <translation>schema.ts 及其环境和迁移。</translation>
    </message>
    <message>
        <source>Review a migration</source>
        <translation>审阅迁移</translation>
    </message>
    <message>
        <source>See what an SQL file locks, rewrites and destroys.</source>
        <translation>查看 SQL 文件会锁定、重写和销毁什么。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::Workspace</name>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>Choose a project&apos;s folder or a schema file.</source>
        <translation>请选择项目文件夹或结构文件。</translation>
    </message>
    <message>
        <source>This change depends on another that is left out. Take that one in first.</source>
        <translation>此变更依赖另一项已排除的变更。请先重新纳入那一项。</translation>
    </message>
    <message>
        <source>The plan changed during the check.</source>
        <translation>计划在检查期间发生了变化。</translation>
    </message>
    <message>
        <source>There is nothing to run.</source>
        <translation>没有需要运行的内容。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Designer</name>
    <message>
        <source>Add a table</source>
        <translation>添加表</translation>
    </message>
    <message>
        <source>Add Table</source>
        <translation>添加表</translation>
    </message>
    <message>
        <source>Model name</source>
        <translation>模型名称</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可空</translation>
    </message>
    <message>
        <source>Add a field to %1</source>
        <translation>向 %1 添加字段</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>添加字段</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>all rows</source>
        <translation>所有行</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>唯一</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>限定条件</translation>
    </message>
    <message>
        <source>Check on %1</source>
        <translation>%1 上的检查约束</translation>
    </message>
    <message>
        <source>Index on %1</source>
        <translation>%1 上的索引</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>关系图</translation>
    </message>
    <message>
        <source>Left and Right choose a table, Up and Down a field. With Shift the arrows move the table, and with Ctrl they pan.</source>
        <translation>左右方向键选择表，上下方向键选择字段。按住 Shift 时方向键移动表，按住 Ctrl 时平移视图。</translation>
    </message>
    <message>
        <source>Diagram: %1</source>
        <translation>关系图：%1</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可空</translation>
    </message>
    <message>
        <source>required</source>
        <translation>必填</translation>
    </message>
    <message>
        <source>primary key</source>
        <translation>主键</translation>
    </message>
    <message>
        <source>unique</source>
        <translation>唯一</translation>
    </message>
    <message>
        <source>indexed</source>
        <translation>有索引</translation>
    </message>
    <message>
        <source>foreign key</source>
        <translation>外键</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::FieldForm</name>
    <message>
        <source>as the type implies</source>
        <translation>由类型决定</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可空</translation>
    </message>
    <message>
        <source>Unique</source>
        <translation>唯一</translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation>有索引</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Other tables inherit this field too, and change with it.</source>
        <translation>其他表也继承了此字段，会随之改变。</translation>
    </message>
    <message>
        <source>SQL for existing rows, and for new rows that give no value</source>
        <translation>用于现有行及未提供值的新行的 SQL</translation>
    </message>
    <message>
        <source>SQL for existing rows only</source>
        <translation>仅用于现有行的 SQL</translation>
    </message>
    <message>
        <source>No action</source>
        <translation>无动作</translation>
    </message>
    <message>
        <source>Restrict</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>级联</translation>
    </message>
    <message>
        <source>Set null</source>
        <translation>设为 NULL</translation>
    </message>
    <message>
        <source>Set default</source>
        <translation>设为默认值</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>SQL type</source>
        <translation>SQL 类型</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Backfill</source>
        <translation>回填</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>On delete</source>
        <translation>删除时</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::Inspector</name>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性面板</translation>
    </message>
    <message>
        <source>Designing resumes once the schema has no errors.</source>
        <translation>结构没有错误后即可继续设计。</translation>
    </message>
    <message>
        <source>The schema does not declare it, so there is nothing to edit.</source>
        <translation>结构中未声明它，因此没有可编辑的内容。</translation>
    </message>
    <message>
        <source>Tables and views</source>
        <translation>表和视图</translation>
    </message>
    <message>
        <source>A view is changed in the editor.</source>
        <translation>视图须在编辑器中修改。</translation>
    </message>
</context>
<context>
    <name>mortise::ui::diagram::TableForm</name>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Indexes and checks</source>
        <translation>索引和检查约束</translation>
    </message>
    <message>
        <source>Remove the Index or Check</source>
        <translation>移除索引或检查约束</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>添加字段</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Add Index</source>
        <translation>添加索引</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查约束</translation>
    </message>
    <message>
        <source>Add Check</source>
        <translation>添加检查约束</translation>
    </message>
</context>
</TS>
