#pragma once

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/edit/design.h"
#include "core/project/engines.h"

#include <algorithm>

namespace mortise::edit {

/// A schema.ts that is edited step by step, as the studio does it.
class EditedFile {
public:
    explicit EditedFile(const char *text) : m_before(QString::fromUtf8(text)), m_text(m_before) {
        m_read = readSchema(m_text, u"/project/schema.ts"_s, m_options);
    }

    Source source() const { return {m_text, m_read, m_options}; }
    const Schema &schema() const { return m_read.schema.value(); }
    const QString &text() const { return m_text; }

    template <typename Function, typename... Arguments>
    EditedFile &operator()(Function function, const Arguments &...arguments) {
        m_before = m_text;
        const Edits edits = function(source(), arguments...);
        m_read = checked(source(), edits);
        m_text = applied(m_text, edits);
        return *this;
    }

    /// The lines that the last edit took away and put in, as in a diff.
    QString changes() const {
        const QStringList before = m_before.split(u'\n');
        const QStringList after = m_text.split(u'\n');
        QList<QList<int>> common(before.size() + 1, QList<int>(after.size() + 1));
        for (qsizetype i = before.size() - 1; i >= 0; --i) {
            for (qsizetype j = after.size() - 1; j >= 0; --j)
                common[i][j] =
                    before[i] == after[j] ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
        }
        QString lines;
        for (qsizetype i = 0, j = 0; i < before.size() || j < after.size();) {
            if (i < before.size() && j < after.size() && before[i] == after[j]) {
                ++i;
                ++j;
            } else if (j == after.size() || (i < before.size() && common[i + 1][j] >= common[i][j + 1])) {
                lines += u'-' + before[i++] + u'\n';
            } else {
                lines += u'+' + after[j++] + u'\n';
            }
        }
        return lines;
    }

    /// Just the lines that it put in.
    QString added() const {
        QString lines;
        for (const QString &line : changes().split(u'\n'))
            lines += line.startsWith(u'+') ? line.sliced(1) + u'\n' : QString();
        return lines;
    }

    template <typename... Arguments>
    QString refusal(const Arguments &...arguments) {
        try {
            (*this)(arguments...);
        } catch (const Error &error) {
            return error.message;
        }
        return {};
    }

private:
    QString m_before;
    QString m_text;
    ReadOptions m_options{{}, syntaxesFor()};
    ReadResult m_read;
};

inline QualifiedName tableName(const char *name) {
    return {{}, QString::fromUtf8(name)};
}

inline const char *const shopInterfaces = R"ts(// The shop.

export interface Customer {
  id: string
  email: string        // @unique
  name: string | null
}

/** One bill. */
export interface Invoice {
  id: string
  total: number        // @type(numeric(12,2)) @default(0) in euros
  customerId: string   // @index @references(Customer, onDelete: cascade)
  /** Free text. */
  memo?: string        // shown on the bill
  region: string
  createdAt: Date
  // @@check(total >= 0 AND memo <> 'memo')
  // @@unique([customerId, region desc], name: one_each) WHERE total > 0
}
)ts";

inline const char *const shopBuilder = R"ts(import { model, text, number, relation, check } from './dsl'

export const Shelf = model('shelves', {
  fields: { id: text().id(), label: text() },
})

export const Bin = model('bins', {
  fields: {
    id: text().id(),
    code: text().required().max(12), // on the sticker
    load: number()
      .default(0)
      .min(0),
    shelfId: relation('shelves'),
  },
  constraints: [check('load < 900')],
})
)ts";

inline const char *const shopAtomo = R"ts(export interface Shelf {
  id: string;
  email: string;
}

export interface Loan {
  id: string;
  days: number;
  shelfId?: string;
  spareId?: string;
}

// @atomo constraints Loan
// index: [shelfId, days] WHERE days > 7 // the long ones
// check: days <> 13
// default: days = 14

export const schema = {
  models: {
    Shelf: { relationships: { loans: { type: "hasMany", model: "Loan", foreignKey: "shelfId" } } },
    Loan: {
      validation: { days: "min:1" },
      searchable: ["days"],
      relationships: { shelf: { type: "belongsTo", model: "Shelf" } },
    },
  },
};
)ts";

inline const char *const shopChained = R"ts(import { model, text, number } from './dsl'

export const Tag = model('tags')
  .field('label', text().required()) // shown
  .field('uses', number())
)ts";

inline const char *const shopOneLine =
    "interface Tag { id: string; label: string; rank?: number }\ninterface Note { id: number }\n";

} // namespace mortise::edit
