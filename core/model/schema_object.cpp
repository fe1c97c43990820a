#include "core/base/tr.h"
#include "core/model/schema.h"

namespace mortise {

std::optional<ObjectKey> ObjectKey::subject() const {
    if (subjectKind)
        return ObjectKey{*subjectKind, name, member, signature};
    if (factsOf(kind).space == NameSpace::Member)
        return ObjectKey{ObjectKind::Table, name};
    return std::nullopt;
}

ObjectKey ObjectKey::attachment(ObjectKind attached, const QString &toRole) const {
    return {attached, name, member, signature, kind, toRole};
}

QString ObjectKey::toString() const {
    const QString grantee = role.isEmpty() ? u"PUBLIC"_s : role;
    if (subjectKind) {
        const QString on =
            QString::fromLatin1(factsOf(*subjectKind).name).replace(u'_', u' ') + u' ' + subject()->toString();
        return kind == ObjectKind::Grant ? on + u" to "_s + grantee : on;
    }
    if (factsOf(kind).space == NameSpace::Role)
        return (QStringList{signature, name.name, member}.join(u' ') + u" to "_s + grantee).simplified();
    if (factsOf(kind).space == NameSpace::Routine)
        return u"%1(%2)"_s.arg(name.toString(), signature);
    return member.isEmpty() ? name.toString() : name.toString() + u'.' + member;
}

QString ObjectKey::describe() const {
    if (subjectKind || factsOf(kind).isSetting)
        return Tr::tr("%1 on %2").arg(kindLabel(kind), toString());
    return kindLabel(kind) + u' ' + toString();
}

size_t qHash(const ObjectKey &key, size_t seed) {
    return qHashMulti(seed, static_cast<int>(key.kind), key.name, key.member, key.signature, key.role);
}

QString SchemaObject::text() const {
    return amendments.isEmpty() ? definition : definition + u";\n"_s + amendments.join(u";\n"_s);
}

} // namespace mortise
