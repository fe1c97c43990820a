#pragma once

#include <QString>

#include <exception>

namespace mortise {

/// The one exception that core throws. No part of it holds a password.
class Error : public std::exception {
public:
    enum class Kind {
        Failed,
        Refused,        ///< a safety check said no before anything changed (exit status 3)
        Cancelled,      ///< the CancelToken was set
        Busy,           ///< a lock wait ran out or a deadlock was broken; trying again may work
        BadData,        ///< a row does not fit a cast or a constraint
        NeedsPassword,  ///< the server wants a password, or another one
        ConnectionLost, ///< the Connection cannot be used again
    };

    /// `message` names the cause and `hint` the next step.
    explicit Error(QString message, QString hint = {}, Kind kind = Kind::Failed);

    /// The message, detail and hint, a line each.
    QString text() const;
    const char *what() const noexcept override;

    QString message;
    QString hint;
    Kind kind;
    QString detail; ///< the server's own detail
    QString code;   ///< the SQLSTATE, or SQLite's result code

private:
    QByteArray m_what;
};

} // namespace mortise
