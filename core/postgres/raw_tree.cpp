#include "core/postgres/raw_tree.h"

#include "core/postgres/parse_tree.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace mortise::postgres {
namespace {

constexpr std::string_view locationField = "location";

/// The string, number or truth value at the start of some JSON.
std::string_view leadingScalar(std::string_view json) {
    if (json.front() != '"')
        return json.substr(0, json.find_first_of(",]}"));
    size_t at = 1;
    while (at < json.size() && json[at] != '"')
        at += json[at] == '\\' ? 2 : 1;
    return json.substr(0, at + 1);
}

} // namespace

RawTree::RawTree(const QString &sql) {
    ParserOutput output = parserOutputFor(sql);
    m_json = std::move(output.json);
    m_isAsWritten = output.isAsWritten;
    readEntries();
}

// The parser writes no spaces between values.
void RawTree::readEntries() {
    constexpr qsizetype bytesPerEntry = 8;
    m_entries.reserve(size_t(m_json.size() / bytesPerEntry));
    std::vector<size_t> open;
    std::string_view key;
    for (std::string_view rest(m_json.constData(), size_t(m_json.size())); !rest.empty();) {
        size_t length = 1;
        if (rest.front() == '{' || rest.front() == '[') {
            open.push_back(m_entries.size());
            m_entries.push_back({std::exchange(key, {}), rest});
        } else if (rest.front() == '}' || rest.front() == ']') {
            Entry &closed = m_entries[open.back()];
            closed.value.remove_suffix(rest.size() - 1);
            closed.after = m_entries.size();
            open.pop_back();
        } else if (rest.front() != ',' && rest.front() != ':') {
            const std::string_view scalar = leadingScalar(rest);
            length = scalar.size();
            if (rest.substr(length).starts_with(':'))
                key = scalar.substr(1, length - 2);
            else
                m_entries.push_back({std::exchange(key, {}), scalar, m_entries.size() + 1});
        }
        rest.remove_prefix(length);
    }
}

RawNode RawTree::statement() const {
    const std::vector<RawNode> statements =
        m_entries.empty() ? std::vector<RawNode>() : RawNode(this, 0)["stmts"].children();
    return statements.size() == 1 ? statements.front()["stmt"].first() : RawNode();
}

RawNode RawNode::operator[](std::string_view field) const {
    if (!m_tree)
        return {};
    const std::vector<RawTree::Entry> &entries = m_tree->m_entries;
    for (size_t child = m_index + 1; child < entries[m_index].after; child = entries[child].after) {
        if (entries[child].key == field)
            return {m_tree, child};
    }
    return {};
}

std::vector<RawNode> RawNode::children() const {
    std::vector<RawNode> found;
    if (!m_tree)
        return found;
    const std::vector<RawTree::Entry> &entries = m_tree->m_entries;
    for (size_t child = m_index + 1; child < entries[m_index].after; child = entries[child].after) {
        if (entries[child].key != locationField)
            found.push_back({m_tree, child});
    }
    return found;
}

RawNode RawNode::first() const {
    return m_tree && m_index + 1 < m_tree->m_entries[m_index].after ? RawNode(m_tree, m_index + 1) : RawNode();
}

std::string_view RawNode::key() const {
    return m_tree ? m_tree->m_entries[m_index].key : std::string_view();
}

bool RawNode::isContainer() const {
    const std::string_view value = m_tree ? m_tree->m_entries[m_index].value : std::string_view();
    return value.starts_with('{') || value.starts_with('[');
}

std::string_view RawNode::scalar() const {
    if (!m_tree || isContainer())
        return {};
    const std::string_view value = m_tree->m_entries[m_index].value;
    return value.starts_with('"') ? value.substr(1, value.size() - 2) : value;
}

QString RawNode::text() const {
    const std::string_view value = scalar();
    if (value.find('\\') == std::string_view::npos)
        return QString::fromUtf8(value.data(), qsizetype(value.size()));
    return QJsonDocument::fromJson('[' + shape() + ']')[0].toString();
}

QStringList RawNode::nameParts() const {
    QStringList parts;
    for (const RawNode part : children())
        parts << part["String"]["sval"].text();
    return parts;
}

QByteArray RawNode::shape() const {
    if (!m_tree)
        return {};
    const std::vector<RawTree::Entry> &entries = m_tree->m_entries;
    QByteArray shape;
    std::string_view rest = entries[m_index].value;
    for (size_t inner = m_index + 1; inner < entries[m_index].after; ++inner) {
        if (const RawTree::Entry &entry = entries[inner]; entry.key == locationField) {
            const auto before = size_t(entry.value.data() - rest.data());
            shape.append(QByteArrayView(rest.substr(0, before)));
            rest.remove_prefix(before + entry.value.size());
        }
    }
    return shape.append(QByteArrayView(rest));
}

QByteArray RawNode::shapeWithout(std::initializer_list<std::string_view> fields) const {
    QByteArray shape;
    for (const RawNode member : children()) {
        if (std::ranges::find(fields, member.key()) == fields.end())
            shape.append(QByteArrayView(member.key())).append(':').append(member.shape()).append(',');
    }
    return shape;
}

} // namespace mortise::postgres
