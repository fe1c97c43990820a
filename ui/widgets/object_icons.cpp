#include "ui/widgets/object_icons.h"

#include "core/base/tr.h"

#include <QMap>

namespace mortise::ui {

QString iconOf(ObjectKind kind) {
    using enum ObjectKind;
    static const QMap<ObjectKind, QString> icons{{Namespace, u"folder"_s},
                                                 {Extension, u"plug"_s},
                                                 {Enum, u"enum"_s},
                                                 {Sequence, u"hash"_s},
                                                 {Table, u"table"_s},
                                                 {Partition, u"partition"_s},
                                                 {VirtualTable, u"table"_s},
                                                 {Inheritance, u"link"_s},
                                                 {View, u"view"_s},
                                                 {MaterializedView, u"stored-view"_s},
                                                 {Index, u"index"_s},
                                                 {Constraint, u"shield"_s},
                                                 {ExclusionConstraint, u"shield"_s},
                                                 {Trigger, u"bolt"_s},
                                                 {Rule, u"bolt"_s},
                                                 {Policy, u"lock"_s},
                                                 {RowSecurity, u"lock"_s},
                                                 {Comment, u"note"_s},
                                                 {Owner, u"person"_s},
                                                 {Grant, u"person"_s},
                                                 {DefaultPrivileges, u"person"_s}};
    const KindFacts &facts = factsOf(kind);
    return icons.value(kind, facts.space == NameSpace::Routine ? u"function"_s
                             : facts.isSetting                 ? u"settings"_s
                                                               : u"box"_s);
}

} // namespace mortise::ui
