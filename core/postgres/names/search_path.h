#pragma once

#include "core/postgres/names/path_history.h"

namespace mortise::postgres {

/// Decides which namespace is a connection's default, and keeps it so. That is the first on the search path, unless
/// that one has only come between the path and a project which lives further along it. The session's setting is left
/// alone until the two differ.
class SearchPath {
public:
    explicit SearchPath(Link &link) : m_link(link) {}

    /// Chooses the default namespace, by where the history is.
    void bind();
    /// Looks at the path again, and puts the default namespace back in front if another has appeared there. A path or a
    /// role that raw SQL has set stays.
    void keep();
    /// As keep(), between runs: a path that was set meanwhile, or that has lost the default namespace, is bound anew.
    void renew();
    /// Connection::bindNames.
    bool bindTo(const Schema &declared, const Schema &live);

    /// The default namespace. Empty while no namespace on the path exists.
    const QString &home() const { return m_home; }
    /// The namespaces that exist on the path, at the last look.
    const QStringList &namespaces() const { return m_seen.namespaces; }
    /// Whether the default namespace is on the path only as "$user", so that nobody need have chosen it.
    bool homeIsIncidental() const;
    /// Says that other clients have another default namespace. Empty when they have not.
    QString displacementWarning() const;

    /// Throws Error::Kind::Refused when this project has two histories on the path.
    void requireOneHistory() const;
    /// Lets the history be found again when a namespace appears ahead of it.
    void markHistory(bool isNew);

private:
    struct Sighting {
        QString setting;
        QString role;
        QStringList namespaces;
    };

    Sighting look() const;
    bool isUntouched() const;
    void pin();
    /// With the role's name for "$user", and whether they exist or not.
    QStringList entries() const;
    bool startsWithRole() const;
    bool belongsHere(const OwnTableOnPath &table) const;

    Link &m_link;
    Sighting m_bound;
    Sighting m_seen;
    QString m_home;
    QString m_pinnedSetting;
    QString m_displaced;     ///< the namespace that the server's own setting puts first, if that is not `m_home`
    QString m_secondHistory; ///< its namespace
};

} // namespace mortise::postgres
