#pragma once

#include <QProcess>

namespace mortise::test {

/// The built `mortise` on a pseudo-terminal, as a person would run it. It is killed with this object.
class TerminalRun {
public:
    TerminalRun(const QStringList &arguments, const QString &folder);
    ~TerminalRun();
    Q_DISABLE_COPY_MOVE(TerminalRun)

    /// Waits until `text` appears after what the last call found. False when the program ends first.
    bool waitFor(const QString &text);
    void type(const QString &keys) const;
    /// Waits for the prompt, and types the reply and Enter.
    bool answer(const QString &prompt, const QString &reply);
    /// Waits for the exit status; -1 after a crash or a hang.
    int finish();
    /// All that has appeared, colours included.
    QString screen() const { return QString::fromUtf8(m_screen); }
    bool echoes() const;

private:
    bool readMore();

    int m_terminal = -1;
    QProcess m_process;
    QByteArray m_screen;
    qsizetype m_matched = 0;
};

} // namespace mortise::test
