#include "core/project/project.h"

#include "core/base/error.h"
#include "core/base/spelling.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/project/engines.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace mortise {
namespace {

constexpr int projectFormat = 1;

const QRegularExpression &variablePattern() {
    static const QRegularExpression pattern(uR"(\$\{([A-Za-z_][A-Za-z0-9_]*)\})"_s);
    return pattern;
}

QString replaceVariables(const QString &text, const std::function<QString(const QString &)> &valueOf) {
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : variablePattern().globalMatch(text)) {
        result += text.mid(copied, match.capturedStart() - copied) + valueOf(match.captured(1));
        copied = match.capturedEnd();
    }
    return result + text.mid(copied);
}

/// A variable that stands for the password is no secret, and stays.
QString storableAddress(const QString &database) {
    if (!database.contains(variablePattern()))
        return withoutSecrets(database);
    static const QRegularExpression literalPassword(
        uR"(://[^/:@]*:(?!\$\{\w+\}@)[^/]*@|password\s*=\s*+(?!'?\$\{\w+\}'?(?:[\s&]|$)))"_s);
    if (!database.contains(literalPassword))
        return database;
    // An address with `${` in it may not parse, so each variable hides behind a plain word meanwhile.
    static const QRegularExpression standIn(uR"(__begin_(\w+?)_end__)"_s);
    const QString plain =
        replaceVariables(database, [](const QString &name) { return u"__begin_%1_end__"_s.arg(name); });
    return withoutSecrets(plain).replace(standIn, u"${\\1}"_s);
}

/// "$schema" is an editor's key, and no slip for "schema".
bool isMisspelling(const QString &written, const QString &key) {
    const QString folded = written.toLower().remove(u'_').remove(u'-');
    return !written.startsWith(u'$') && slipsBetween(folded, key.toLower()) <= std::min<qsizetype>(key.size() / 4, 2);
}

/// One object of mortise.json, whose values must have the right types.
class Settings {
public:
    Settings(QJsonObject object, QString path, QString prefix = {})
        : m_object(std::move(object)), m_path(std::move(path)), m_prefix(std::move(prefix)) {}

    Error error(const QString &key, const QString &expected) const {
        return Error(Tr::tr("%1: \"%2\" must be %3.").arg(m_path, m_prefix + key, expected));
    }
    QString text(const QString &key, const QString &fallback = {}) const {
        const QJsonValue found = value(key, QJsonValue::String, Tr::tr("a string"));
        if (found.isString() && found.toString().isEmpty())
            throw error(key, Tr::tr("a string that is not empty"));
        return found.toString(fallback);
    }
    bool flag(const QString &key) const { return value(key, QJsonValue::Bool, Tr::tr("true or false")).toBool(); }
    QStringList texts(const QString &key) const {
        const QString expected = Tr::tr("a list of strings");
        QStringList result;
        for (const QJsonValue item : value(key, QJsonValue::Array, expected).toArray()) {
            if (!item.isString())
                throw error(key, expected);
            result << item.toString();
        }
        return result;
    }
    Settings child(const QString &key) const {
        return {value(key, QJsonValue::Object, Tr::tr("an object")).toObject(), m_path, m_prefix + key + u'.'};
    }
    QStringList keys() const { return m_object.keys(); }

private:
    QJsonValue value(const QString &key, QJsonValue::Type type, const QString &expected) const {
        const QJsonValue found = m_object.value(key);
        if (!found.isUndefined() && found.type() != type)
            throw error(key, expected);
        // Unknown keys are kept for later releases, but "read_only" or "prodution" must not pass for a guard.
        for (const QString &other : found.isUndefined() ? keys() : QStringList()) {
            if (isMisspelling(other, key))
                throw error(other, Tr::tr("spelt \"%1\"").arg(key));
        }
        return found;
    }

    QJsonObject m_object;
    QString m_path;
    QString m_prefix;
};

QJsonObject readProjectFile(const QString &path) {
    const QByteArray json = readTextFile(path).text.toUtf8();
    QJsonParseError failure;
    const QJsonDocument document = QJsonDocument::fromJson(json, &failure);
    if (failure.error != QJsonParseError::NoError) {
        const QString before = QString::fromUtf8(json.left(failure.offset));
        const QString place = u"%1:%2:%3"_s.arg(path, QString::number(before.count(u'\n') + 1),
                                                QString::number(before.size() - before.lastIndexOf(u'\n')));
        throw Error(Tr::tr("%1: This is not valid JSON: %2.").arg(place, failure.errorString()),
                    Tr::tr("JSON allows no comments, and no comma before a closing bracket."));
    }
    if (!document.isObject())
        throw Error(Tr::tr("%1 must hold one JSON object.").arg(path));

    const QJsonValue format = document.object().value(u"format");
    if (!format.isUndefined() && format.toInt() < 1)
        throw Error(Tr::tr("%1: \"format\" must be the number %2.").arg(path, QString::number(projectFormat)));
    if (format.toInt() > projectFormat)
        throw Error(Tr::tr("%1 has format %2, and this release of Mortise reads format %3.")
                        .arg(path, QString::number(format.toInt()), QString::number(projectFormat)),
                    Tr::tr("Install a newer Mortise."));
    return document.object();
}

/// Leaves out a value that says nothing.
void putSetting(QJsonObject &object, const QString &key, const QJsonValue &value, bool matters) {
    if (matters)
        object.insert(key, value);
    else
        object.remove(key);
}

} // namespace

QString Project::schemaPath() const {
    return QDir::cleanPath(QDir(folder).absoluteFilePath(schema));
}

QString Project::migrationsPath() const {
    return QDir::cleanPath(QDir(folder).absoluteFilePath(migrations));
}

const Environment &Project::storedEnvironment(const QString &name) const {
    QStringList names;
    for (const Environment &candidate : environments) {
        if (candidate.name == name)
            return candidate;
        names << candidate.name;
    }
    throw Error(Tr::tr("There is no environment named '%1'.").arg(name),
                names.isEmpty() ? Tr::tr("Add it under \"environments\" in %1.").arg(projectFilePath(folder))
                                : Tr::tr("%1 has these: %2.").arg(projectFilePath(folder), names.join(u", ")));
}

std::optional<Environment> Project::environment(const QString &name) const {
    QString chosen = name.isEmpty() ? defaultEnvironment : name;
    if (chosen.isEmpty() && environments.size() == 1 && !environments.first().production)
        chosen = environments.first().name;
    if (chosen.isEmpty())
        return std::nullopt;

    Environment result = storedEnvironment(chosen);
    result.database = replaceVariables(result.database, [&](const QString &variable) {
        const QString value = qEnvironmentVariable(qPrintable(variable));
        if (value.isEmpty())
            throw Error(Tr::tr("The environment '%1' needs the variable %2, which is not set.").arg(chosen, variable),
                        Tr::tr("Set it, or choose another database."));
        return value;
    });
    result.database = anchoredAddress(result.database, folder);
    return result;
}

std::optional<Profile> profileNamed(const QString &name) {
    if (name == u"plain")
        return Profile::Plain;
    if (name == u"atomo")
        return Profile::Atomo;
    return std::nullopt;
}

QString projectFilePath(const QString &folder) {
    return QDir(folder).filePath(u"mortise.json"_s);
}

Project loadProject(const QString &folder) {
    Project project{.folder = QDir::cleanPath(QDir(folder).absolutePath())};
    const QString path = projectFilePath(project.folder);
    if (!QFileInfo::exists(path))
        return project;

    project.stored = readProjectFile(path);
    const Settings settings(project.stored, path);
    project.schema = settings.text(u"schema"_s, project.schema);
    project.migrations = settings.text(u"migrations"_s, project.migrations);
    project.ignore = settings.texts(u"ignore"_s);
    if (const QString profile = settings.text(u"profile"_s); !profile.isEmpty()) {
        project.profile = profileNamed(profile);
        if (!project.profile)
            throw settings.error(u"profile"_s, Tr::tr("\"plain\" or \"atomo\""));
    }

    const Settings environments = settings.child(u"environments"_s);
    for (const QString &name : environments.keys()) {
        const Settings environment = environments.child(name);
        project.environments << Environment{.name = name,
                                            .database = environment.text(u"database"_s),
                                            .readOnly = environment.flag(u"readOnly"_s),
                                            .production = environment.flag(u"production"_s)};
        if (project.environments.last().database.isEmpty())
            throw environment.error(u"database"_s, Tr::tr("a PostgreSQL URL or sqlite:PATH"));
    }
    project.defaultEnvironment = settings.text(u"defaultEnvironment"_s);
    if (!project.defaultEnvironment.isEmpty() && !environments.keys().contains(project.defaultEnvironment))
        throw settings.error(u"defaultEnvironment"_s, Tr::tr("the name of one of the environments"));
    return project;
}

QString findProjectFolder(const QString &folder) {
    const QString start = QDir::cleanPath(QDir(folder).absolutePath());
    for (QDir candidate(start);;) {
        if (QFileInfo::exists(projectFilePath(candidate.path())))
            return candidate.path();
        if (candidate.isRoot() || !candidate.cdUp())
            return start;
    }
}

void saveProject(const Project &project) {
    const QJsonObject storedEnvironments = project.stored.value(u"environments").toObject();
    QJsonObject environments;
    for (const Environment &environment : project.environments) {
        const QString database = environment.database.isEmpty() ? QString() : storableAddress(environment.database);
        if (environment.name.isEmpty() || database.isEmpty() || environments.contains(environment.name))
            throw Error(Tr::tr("Each environment needs a name of its own and a database."));
        QJsonObject object = storedEnvironments.value(environment.name).toObject();
        object.remove(u"password");
        object.insert(u"database", database);
        putSetting(object, u"readOnly"_s, true, environment.readOnly);
        putSetting(object, u"production"_s, true, environment.production);
        environments.insert(environment.name, object);
    }

    QJsonObject root = project.stored;
    root.insert(u"format", projectFormat);
    root.insert(u"schema", project.schema);
    root.insert(u"migrations", project.migrations);
    putSetting(root, u"profile"_s, project.profile == Profile::Atomo ? u"atomo"_s : u"plain"_s,
               project.profile.has_value());
    putSetting(root, u"environments"_s, environments, !environments.isEmpty());
    putSetting(root, u"defaultEnvironment"_s, project.defaultEnvironment,
               environments.contains(project.defaultEnvironment));
    putSetting(root, u"ignore"_s, QJsonArray::fromStringList(project.ignore), !project.ignore.isEmpty());

    const QString path = projectFilePath(project.folder);
    writeTextFile(path, QString::fromUtf8(QJsonDocument(root).toJson()),
                  QFileInfo::exists(path) ? readTextFile(path).format : TextFormat());
}

} // namespace mortise
