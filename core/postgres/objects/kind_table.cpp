#include "core/postgres/objects/kinds/kinds.h"

#include <algorithm>

namespace mortise::postgres {

// Each kind resolves and completes its changes after those above it.
const QList<const KindRules *> &kindTable() {
    static const QList<const KindRules *> table{
        &namespaceRules(),
        &extensionRules(),
        &collationRules(),
        &domainRules(),
        &compositeTypeRules(),
        &rangeTypeRules(),

        &viewRules(),
        &materializedViewRules(),
        &partitionRules(),
        &inheritanceRules(),
        &indexRules(),
        &constraintRules(),
        &exclusionConstraintRules(),
        &statisticsRules(),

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
        &sequenceRules(), // after the options, whose changes it takes over where a column gains or loses its sequence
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
