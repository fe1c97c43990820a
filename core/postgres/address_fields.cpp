#include "core/postgres/address_fields.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/conninfo.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>
#include <QUrl>

#include <libpq-fe.h>

#include <memory>

namespace mortise::postgres {
namespace {

/// The sections of libpq's service files.
QStringList serviceNames() {
    QStringList paths{qEnvironmentVariable("PGSERVICEFILE", QDir::home().filePath(u".pg_service.conf"_s))};
    if (qEnvironmentVariableIsSet("PGSYSCONFDIR"))
        paths << QDir(qEnvironmentVariable("PGSYSCONFDIR")).filePath(u"pg_service.conf"_s);
    QStringList names;
    for (const QString &path : std::as_const(paths)) {
        QFile file(path);
        for (const QByteArray &line : file.open(QIODevice::ReadOnly) ? file.readAll().split('\n') : QByteArrayList()) {
            const QString text = QString::fromUtf8(line).trimmed();
            if (text.startsWith(u'[') && text.endsWith(u']'))
                names << text.mid(1, text.size() - 2);
        }
    }
    names.removeDuplicates();
    return names;
}

QString fromVariable(const char *variable, const QString &otherwise = {}) {
    const QString value = qEnvironmentVariable(variable);
    return value.isEmpty() ? otherwise : Tr::tr("%1 (from %2)").arg(value, QLatin1StringView(variable));
}

QString percentEncoded(const QString &text) {
    return QString::fromLatin1(QUrl::toPercentEncoding(text, "/,"));
}

} // namespace

QList<AddressField> addressFields() {
    using Kind = AddressField::Kind;
    const QStringList tlsModes{u"disable"_s, u"allow"_s, u"prefer"_s, u"require"_s, u"verify-ca"_s, u"verify-full"_s};
    return {
        {u"host"_s, Tr::tr("Host"), fromVariable("PGHOST", Tr::tr("The local socket"))},
        {u"port"_s, Tr::tr("Port"), fromVariable("PGPORT", u"5432"_s)},
        {u"dbname"_s, Tr::tr("Database"), fromVariable("PGDATABASE", Tr::tr("The user's name"))},
        {u"user"_s, Tr::tr("User"), fromVariable("PGUSER", Tr::tr("Your login name"))},
        {u"sslmode"_s, Tr::tr("TLS mode"), fromVariable("PGSSLMODE", u"prefer"_s), Kind::Choice, tlsModes, true},
        {u"sslrootcert"_s, Tr::tr("Root certificate"), fromVariable("PGSSLROOTCERT"), Kind::File, {}, true},
        {u"sslcert"_s, Tr::tr("Client certificate"), fromVariable("PGSSLCERT"), Kind::File, {}, true},
        {u"sslkey"_s, Tr::tr("Client key"), fromVariable("PGSSLKEY"), Kind::File, {}, true},
        {u"service"_s, Tr::tr("Service"), fromVariable("PGSERVICE", Tr::tr("A name in pg_service.conf")), Kind::Choice,
         serviceNames(), true},
    };
}

AddressParts splitAddress(const QString &database) {
    // libpq's own message repeats the text, password and all.
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options(
        PQconninfoParse(database.toUtf8().constData(), nullptr), PQconninfoFree);
    if (!options)
        throw Error(Tr::tr("This is not a valid PostgreSQL address."),
                    Tr::tr("Write it as postgresql://user@host:5432/database, or fill in the fields."));
    AddressParts parts;
    for (const PQconninfoOption *option = options.get(); option->keyword; ++option) {
        const QString key = QString::fromLatin1(option->keyword);
        const QString value = QString::fromUtf8(option->val);
        if (key == "password"_L1)
            parts.password = value;
        else if (!value.isEmpty() && *option->dispchar != '*' && !isSecretSetting(key))
            parts.values.insert(key, value);
    }
    return parts;
}

QString joinAddress(QMap<QString, QString> values) {
    static const QRegularExpression hostName(u"^[A-Za-z0-9._-]+$"_s);
    static const QRegularExpression portNumber(u"^[0-9]+$"_s);
    values.removeIf([](const QMap<QString, QString>::iterator &entry) { return entry.value().isEmpty(); });
    const auto takePart = [&](const QString &key) {
        return QString::fromLatin1(QUrl::toPercentEncoding(values.take(key)));
    };

    QString url = u"postgresql://"_s;
    if (values.contains(u"user"_s))
        url += takePart(u"user"_s) + u'@';
    // Socket folders, IPv6 addresses and lists of hosts go among the parameters.
    if (values.value(u"host"_s).contains(hostName)) {
        url += values.take(u"host"_s);
        if (values.value(u"port"_s).contains(portNumber))
            url += u':' + values.take(u"port"_s);
    }
    url += u'/' + takePart(u"dbname"_s);
    QStringList parameters;
    for (const auto &[key, value] : values.asKeyValueRange())
        parameters << key + u'=' + percentEncoded(value);
    return parameters.isEmpty() ? url : url + u'?' + parameters.join(u'&');
}

} // namespace mortise::postgres
