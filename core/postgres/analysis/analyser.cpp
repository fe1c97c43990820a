#include "core/postgres/analysis/analyser.h"

#include "core/base/tr.h"

namespace mortise::postgres {
namespace {

class CautiousAnalyser final : public Analyser {
public:
    Analysis follow(const QList<Step> &steps) override {
        Analysis analysis{.steps = steps, .effects = QList<StepEffect>(steps.size())};
        for (Step &step : analysis.steps) {
            if (step.isHandWritten)
                step.hazards << Hazard::Unknown;
        }
        return analysis;
    }
};

} // namespace

std::unique_ptr<Analyser> makeAnalyser(Connection * /*connection*/) {
    return std::make_unique<CautiousAnalyser>();
}

} // namespace mortise::postgres
