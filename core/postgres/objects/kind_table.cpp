#include "core/postgres/objects/kinds/kinds.h"

#include <algorithm>

namespace mortise::postgres {

// An attachment is read after what it can belong to, so attachments stand last.
const QList<const KindRules *> &kindTable() {
    static const QList<const KindRules *> table{
        &namespaceRules(),
        &extensionRules(),
        &collationRules(),
        &domainRules(),
        &compositeTypeRules(),
        &rangeTypeRules(),
        &sequenceRules(),

        &viewRules(),
        &materializedViewRules(),
        &indexRules(),

        &functionRules(),
        &procedureRules(),
        &aggregateRules(),

        &triggerRules(),
        &ruleRules(),

        &policyRules(),
        &ownerRules(),
        &grantRules(),
        &defaultPrivilegesRules(),

        &rowSecurityRules(),
        &persistenceRules(),
        &storageParameterRules(),
        &replicaIdentityRules(),
        &clusteringRules(),
        &sequenceOptionRules(),
        &columnSettingRules(),
        &commentRules(),
    };
    return table;
}

const KindRules *rulesFor(ObjectKind kind) {
    const auto found = std::ranges::find(kindTable(), kind, &KindRules::kind);
    return found == kindTable().end() ? nullptr : *found;
}

} // namespace mortise::postgres
