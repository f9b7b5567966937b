#include "emulator/modules/binding.h"
#include "emulator/phone/missed_news.h"

namespace mshell {
namespace {

Value net(Call& call) {
    const Reception& reception = phoneOf(call).network().requireCoverage();
    return recordOf(call, {{u"mcc", reception.cell.mcc},
                           {u"mnc", reception.cell.mnc},
                           {u"short", toValue(call, reception.shortName)},
                           {u"long", toValue(call, reception.longName)},
                           {u"lac", reception.cell.lac}});
}

Value awaitChange(Call& call) {
    Script& script = Script::of(call);
    if (std::exchange(call.process().moduleState<MissedNews>().cellChange, {}) == script.runningSince()) {
        return Value::boolean(true);
    }
    const Network& network = script.phone().network();
    const auto hasChanged = [&network, before = network.changeCount()] { return network.changeCount() != before; };
    return script.waitFor(call, {Wait::tr("a change of cell"), script.deadlineAfter(call.number(0)), hasChanged},
                          [hasChanged](Call& /*call*/) { return Value::boolean(hasChanged()); });
}

template <QString Identity::*Field>
Value ofIdentity(Call& call) {
    return toValue(call, phoneOf(call).identity().*Field);
}

} // namespace

NativeModule gsmModule() {
    constexpr Needs reads{ReadApp};
    return {
        "gsm",
        languageVersion,
        "The mobile network.",
        {
            {"cid()", "The id of the serving cell.",
             [](Call& call) -> Value { return phoneOf(call).network().requireCoverage().cell.cid; }, reads},
            {"net()", "The network and the area, with the keys `mcc`, `mnc`, `short`, `long` and `lac`.", net, reads},
            {"new(timeout=-1)", "Waits for a change of cell or coverage. False if `timeout` ms pass first.",
             awaitChange, reads},
            {"signal()", "From 0, with no coverage, to 100.",
             [](Call& call) -> Value { return phoneOf(call).network().signal(); }, reads},
        },
        {
            computedConstant("imei", ofIdentity<&Identity::imei>, "The phone's serial number."),
            {"imsi", NativeFunction("imsi", {}, ofIdentity<&Identity::imsi>), "The SIM card's number.",
             [](CallSite& site) { site.limitedIf(!site.isOnSonyEricsson(), "the Nokia 6600 gives only zeros"); }},
            computedConstant("number", ofIdentity<&Identity::number>, "The phone's own number."),
        }};
}

} // namespace mshell
