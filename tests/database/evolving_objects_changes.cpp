#include "tests/database/evolving_objects.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise::test::evolution {
namespace {

constexpr int formsOfObjects = 12;

/// Each change works on a random object, and returns false where it does not apply.
class ObjectMutator {
public:
    ObjectMutator(Objects &objects, const Design &design, QRandomGenerator &random)
        : m_objects(objects), m_design(design), m_random(random) {
        if (!objects.all.isEmpty())
            m_object = &objects.all[below(objects.all.size())];
    }

    template <Object::Kind Added>
    bool add() {
        const bool standsAlone = Added == Object::Kind::Domain || Added == Object::Kind::Sequence;
        const int model = standsAlone ? 0 : m_design.models[below(m_design.models.size())].id;
        if (Added == Object::Kind::TableFacts && std::ranges::any_of(m_objects.all, [&](const Object &other) {
                return other.kind == Added && other.model == model;
            }))
            return false;
        append({.kind = Added, .model = model});
        return true;
    }

    template <Object::Kind Added>
    bool addOnView() {
        const Object *view = m_objects.find(earlier(Object::Kind::View, m_objects.lastId + 1));
        if (view)
            append({.kind = Added, .model = view->model, .view = view->id});
        return view;
    }

    bool drop() {
        return m_object &&
               m_objects.all.removeIf([id = m_object->id](const Object &each) { return each.id == id; }) > 0;
    }

    bool changeFields() {
        if (!m_object || m_object->model == 0)
            return false;
        m_object->fields.clear();
        for (const Field &field : m_design.model(m_object->model)->fields) {
            if (below(3) > 0)
                m_object->fields.insert(below(m_object->fields.size() + 1), field.id);
        }
        return true;
    }

    bool changeUses() {
        if (m_object) {
            m_object->function = below(3) > 0 ? earlier(Object::Kind::Function, m_object->id) : 0;
            m_object->domain = below(3) > 0 ? earlier(Object::Kind::Domain, m_object->id) : 0;
        }
        return m_object;
    }

    bool switchViewKind() {
        using enum Object::Kind;
        if (!m_object || (m_object->kind != View && m_object->kind != MaterializedView))
            return false;
        m_object->kind = m_object->kind == View ? MaterializedView : View;
        return true;
    }

    bool changeForm() { return vary(&Object::form, formsOfObjects); }
    bool changeNumber() { return vary(&Object::number, 5); }
    bool changeComment() { return vary(&Object::comment, 3); }
    bool changeGrant() { return vary(&Object::grant, 4); }

private:
    int below(qsizetype limit) { return int(m_random.bounded(qint64(limit))); }

    bool vary(int Object::*detail, int choices) {
        if (m_object)
            m_object->*detail = (m_object->*detail + 1 + below(choices - 1)) % choices;
        return m_object;
    }

    int earlier(Object::Kind kind, int id) {
        QList<int> ids;
        for (const Object &object : std::as_const(m_objects.all)) {
            if (object.kind == kind && object.id < id)
                ids << object.id;
        }
        return ids.isEmpty() ? 0 : ids[below(ids.size())];
    }

    void append(const Object &object) {
        m_object = &m_objects.all.emplaceBack(object);
        m_object->id = ++m_objects.lastId;
        m_object->form = below(formsOfObjects);
        m_object->comment = below(3);
        m_object->grant = below(4);
        changeFields();
        changeUses();
    }

    Objects &m_objects;
    const Design &m_design;
    QRandomGenerator &m_random;
    Object *m_object = nullptr;
};

const QList<std::pair<QString, bool (ObjectMutator::*)()>> &objectMutations() {
    using enum Object::Kind;
    static const QList<std::pair<QString, bool (ObjectMutator::*)()>> all{
        {u"add a view"_s, &ObjectMutator::add<View>},
        {u"add a view on a view"_s, &ObjectMutator::addOnView<View>},
        {u"add a materialized view"_s, &ObjectMutator::add<MaterializedView>},
        {u"add a materialized view on a view"_s, &ObjectMutator::addOnView<MaterializedView>},
        {u"add a trigger"_s, &ObjectMutator::add<Trigger>},
        {u"add a trigger on a view"_s, &ObjectMutator::addOnView<Trigger>},
        {u"add a function"_s, &ObjectMutator::add<Function>},
        {u"add a policy"_s, &ObjectMutator::add<Policy>},
        {u"add a domain"_s, &ObjectMutator::add<Domain>},
        {u"add a sequence"_s, &ObjectMutator::add<Sequence>},
        {u"add facts of a table"_s, &ObjectMutator::add<TableFacts>},
        {u"drop an object"_s, &ObjectMutator::drop},
        {u"change an object's columns"_s, &ObjectMutator::changeFields},
        {u"change what an object uses"_s, &ObjectMutator::changeUses},
        {u"switch a view's kind"_s, &ObjectMutator::switchViewKind},
        {u"change an object's form"_s, &ObjectMutator::changeForm},
        {u"change a constant"_s, &ObjectMutator::changeNumber},
        {u"change a comment"_s, &ObjectMutator::changeComment},
        {u"change a grant"_s, &ObjectMutator::changeGrant},
    };
    return all;
}

void removeOrphans(Objects &objects, const Design &design) {
    for (const Object &object : std::exchange(objects.all, {})) {
        const Object *view = objects.find(object.view);
        if ((object.model == 0 || design.model(object.model)) &&
            (object.view == 0 || (view && view->kind == Object::Kind::View)))
            objects.all << object;
    }
}

} // namespace

QStringList evolve(Objects &objects, const Design &design, QRandomGenerator &random) {
    removeOrphans(objects, design);
    QStringList made;
    for (const int wanted = random.bounded(10); made.size() < wanted;) {
        const auto &[name, mutate] = objectMutations()[random.bounded(qint64(objectMutations().size()))];
        if ((ObjectMutator(objects, design, random).*mutate)())
            made << name;
        removeOrphans(objects, design);
    }
    return made;
}

QStringList objectChangeKinds() {
    QStringList names;
    for (const auto &mutation : objectMutations())
        names << mutation.first;
    return names;
}

} // namespace mortise::test::evolution
