#include "ui/widgets/messages.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise::ui {

QString firstLines(const QStringList &lines, qsizetype most) {
    const qsizetype more = lines.size() - most;
    return (more > 1 ? lines.first(most) << Tr::tr("and %1 more").arg(more) : lines).join(u'\n');
}

QString asSentence(QString message, const QString &subject) {
    const QString word = message.section(u' ', 0, 0);
    const bool isPlainWord = std::ranges::all_of(word, [](QChar letter) { return letter.isLetter(); });
    if (!word.isEmpty() && isPlainWord && !subject.split(u'.').contains(word))
        message[0] = word.front().toUpper();
    return message;
}

} // namespace mortise::ui
