#include "core/language/reading/sql_blocks.h"

namespace mortise::reading {
namespace {

struct BlockProblem {
    ObjectReading::Problem problem;
    qsizetype block = 0;
};

struct EngineReading {
    QList<SchemaObject> objects;
    QList<BlockProblem> problems;

    bool refuses(qsizetype block) const {
        return std::ranges::find(problems, block, &BlockProblem::block) != problems.end();
    }
};

/// The engine gets the blocks as if they lay end to end, so that each offset that it gives back tells its block.
class BlockLayout {
public:
    explicit BlockLayout(const QList<WrittenBlock> &blocks) : m_blocks(blocks) {
        int next = 0;
        for (const WrittenBlock &written : blocks) {
            m_starts << next;
            next += int(written.block.sql.size()) + 1;
        }
    }

    EngineReading readBy(const SqlSyntax &syntax) const {
        const QString engine = syntax.engine();
        const QList<SqlBlock> blocks = blocksFor(engine);
        const ObjectReading found = blocks.isEmpty() ? ObjectReading() : syntax.readObjects(blocks);
        EngineReading reading{found.objects};
        for (SchemaObject &object : reading.objects) {
            object.engine = engine;
            object.origin.range = inFile(object.origin.range);
        }
        for (const auto &[message, range] : found.problems)
            reading.problems << BlockProblem{{message + noteOnSpaces(range), inFile(range)}, blockAt(range.begin)};
        return reading;
    }

private:
    QList<SqlBlock> blocksFor(const QString &engine) const {
        QList<SqlBlock> blocks;
        for (qsizetype i = 0; i < m_blocks.size(); ++i) {
            SqlBlock block = m_blocks[i].block;
            block.range.begin = m_starts[i];
            block.range.end = m_starts[i] + int(block.sql.size());
            if (block.engine.isEmpty() || block.engine == engine)
                blocks << block;
        }
        return blocks;
    }

    qsizetype blockAt(int offset) const {
        return std::max<qsizetype>(std::ranges::upper_bound(m_starts, offset) - m_starts.begin() - 1, 0);
    }

    /// Text pasted from a page often has them, and the engine's message then looks senseless.
    QString noteOnSpaces(const SourceRange &range) const {
        const qsizetype position = blockAt(range.begin);
        const QStringView rest = QStringView(m_blocks[position].block.sql).mid(range.begin - m_starts[position]);
        return rest.left(rest.indexOf(u'\n')).contains(QChar::Nbsp)
                   ? u' ' + Tr::tr("This line has a no-break space, which SQL takes for a letter. Use a plain one.")
                   : QString();
    }

    SourceRange inFile(SourceRange range) const {
        const qsizetype position = blockAt(range.begin);
        const WrittenBlock &written = m_blocks[position];
        range.begin -= m_starts[position];
        range.end -= m_starts[position];
        if (!written.file)
            return range;
        return written.file->range(
            TextSpan{written.source.sourceOffsetOf(range.begin), written.source.sourceOffsetOf(range.end)});
    }

    const QList<WrittenBlock> &m_blocks;
    QList<int> m_starts;
};

} // namespace

void readObjects(const QList<WrittenBlock> &blocks, const QList<const SqlSyntax *> &syntaxes, Schema &schema,
                 Reporter &report) {
    const BlockLayout layout(blocks);
    QList<EngineReading> readings;
    for (const SqlSyntax *syntax : syntaxes)
        readings << layout.readBy(*syntax);

    const auto isMarked = [&](const BlockProblem &each) { return !blocks[each.block].block.engine.isEmpty(); };
    for (EngineReading &reading : readings) {
        if (reading.problems.isEmpty())
            schema.objects << reading.objects;
        for (const BlockProblem &each : std::as_const(reading.problems)) {
            if (isMarked(each))
                report.error(each.problem.range, each.problem.message);
        }
        reading.problems.removeIf(isMarked);
    }

    const auto likeliest = std::ranges::min_element(
        readings, {}, [](const EngineReading &each) { return std::pair(each.problems.size(), -each.objects.size()); });
    if (likeliest == readings.end())
        return;
    for (const BlockProblem &each : std::as_const(likeliest->problems)) {
        const bool suitsNone =
            std::ranges::all_of(readings, [&](const EngineReading &other) { return other.refuses(each.block); });
        report.add({suitsNone ? Diagnostic::Severity::Error : Diagnostic::Severity::Warning, each.problem.message,
                    each.problem.range});
    }
}

} // namespace mortise::reading
