#include "core/base/error.h"

#include <QStringList>

namespace mortise {

Error::Error(QString message, QString hint, Kind kind)
    : message(std::move(message)), hint(std::move(hint)), kind(kind), m_what(this->message.toUtf8()) {}

QString Error::text() const {
    QStringList lines{message, detail, hint};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

const char *Error::what() const noexcept {
    return m_what.constData();
}

} // namespace mortise
