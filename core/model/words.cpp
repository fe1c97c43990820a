#include "core/model/words.h"

namespace mortise {

bool hasWord(const QString &text, const QString &word) {
    const auto isWordPart = [&](qsizetype at) {
        return at >= 0 && at < text.size() && (text[at].isLetterOrNumber() || text[at] == u'_');
    };
    if (word.isEmpty())
        return false;
    for (qsizetype at = 0; (at = text.indexOf(word, at, Qt::CaseInsensitive)) >= 0; ++at) {
        if (!isWordPart(at - 1) && !isWordPart(at + word.size()))
            return true;
    }
    return false;
}

} // namespace mortise
