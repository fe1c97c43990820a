#include "ui/diagram/layout/position_file.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mortise::ui::diagram {
namespace {

constexpr int positionFormat = 1;
constexpr double furthestCoordinate = 1e6;

} // namespace

QString positionFileFor(const QString &schemaPath) {
    const QFileInfo schema(schemaPath);
    return schema.dir().filePath(schema.completeBaseName() + u".diagram.json"_s);
}

Positions loadPositions(const QString &path) {
    if (!QFileInfo::exists(path))
        return {};
    const QString name = QFileInfo(path).fileName();
    const QJsonObject content = QJsonDocument::fromJson(readTextFile(path).text.toUtf8()).object();
    const int format = content[u"format"].toInt();
    if (format > positionFormat) {
        throw Error(Tr::tr("%1 was written by a newer Mortise, so positions are neither read nor saved.").arg(name),
                    Tr::tr("Update Mortise, or delete the file."));
    }
    if (format < 1 || !content[u"tables"].isArray()) {
        throw Error(Tr::tr("%1 is damaged, so positions are neither read nor saved.").arg(name),
                    Tr::tr("Mend or delete the file, and open the project again."));
    }
    Positions positions;
    const QJsonArray tables = content[u"tables"].toArray();
    for (const QJsonValue entry : tables) {
        const auto coordinate = [&](QStringView key) {
            return std::clamp(entry[key].toDouble(), -furthestCoordinate, furthestCoordinate);
        };
        positions[{entry[u"namespace"].toString(), entry[u"table"].toString()}] = {coordinate(u"x"), coordinate(u"y")};
    }
    return positions;
}

void savePositions(const QString &path, const Positions &positions) {
    QStringList lines;
    for (auto position = positions.begin(); position != positions.end(); ++position) {
        QJsonObject entry{
            {u"table"_s, position.key().name}, {u"x"_s, qRound(position->x())}, {u"y"_s, qRound(position->y())}};
        if (!position.key().schema.isEmpty())
            entry[u"namespace"] = position.key().schema;
        lines << u"    "_s + QString::fromUtf8(QJsonDocument(entry).toJson(QJsonDocument::Compact));
    }
    lines.sort();
    writeTextFile(path, u"{\n  \"format\": %1,\n  \"tables\": [\n%2\n  ]\n}\n"_s.arg(QString::number(positionFormat),
                                                                                     lines.join(u",\n")));
}

} // namespace mortise::ui::diagram
