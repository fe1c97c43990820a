#include "ui/workspace/settings.h"

#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QSettings>

namespace mortise::ui::settings {
namespace {

constexpr int settingsFormat = 1;
constexpr qsizetype recentLimit = 10;

bool isKnownFormat(const QSettings &stored) {
    return stored.value("format").toInt() <= settingsFormat;
}

} // namespace

QVariant value(const QString &key, const QVariant &fallback) {
    const QSettings stored;
    return isKnownFormat(stored) ? stored.value(key, fallback) : fallback;
}

void setValue(const QString &key, const QVariant &value) {
    QSettings stored;
    if (!isKnownFormat(stored) || stored.value(key) == value)
        return;
    stored.setValue("format", settingsFormat);
    if (value.isValid())
        stored.setValue(key, value);
    else
        stored.remove(key);
}

QString keyFor(const QString &group, const QString &subject) {
    return group + u'/' +
           QString::fromLatin1(QCryptographicHash::hash(subject.toUtf8(), QCryptographicHash::Sha256).toHex().left(24));
}

QStringList recentProjects() {
    return value(u"recentProjects"_s).toStringList();
}

void addRecentProject(const QString &path) {
    QStringList paths = QStringList(path) + recentProjects();
    paths.removeDuplicates();
    setValue(u"recentProjects"_s, paths.mid(0, recentLimit));
}

void removeRecentProject(const QString &path) {
    QStringList paths = recentProjects();
    paths.removeAll(path);
    setValue(u"recentProjects"_s, paths);
}

QString reviewSubject(const QString &projectFolder, const QString &target) {
    return projectFolder + u'\n' + target;
}

QString fileReviewSubject(const QString &path) {
    return "file:"_L1 + path;
}

Review review(const QString &subject) {
    const QStringList ticks = value(keyFor(u"reviewed"_s, subject)).toStringList();
    Review review{.reviewed = {ticks.begin(), ticks.end()}};
    const QVariantMap notes = value(keyFor(u"notes"_s, subject)).toMap();
    for (const auto &[key, note] : notes.asKeyValueRange())
        review.notes.insert(key, note.toString());
    return review;
}

void setReview(const QString &subject, const Review &review) {
    QVariantMap notes;
    for (const auto &[key, note] : review.notes.asKeyValueRange())
        notes.insert(key, note);
    setValue(keyFor(u"reviewed"_s, subject), review.reviewed.isEmpty() ? QVariant() : review.reviewed.values());
    setValue(keyFor(u"notes"_s, subject), notes.isEmpty() ? QVariant() : notes);
}

} // namespace mortise::ui::settings
