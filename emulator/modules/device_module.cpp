#include "emulator/modules/m3_modules.h"

namespace mshell {
namespace {

Value signalStrength(Call& call) {
    // The span that GSM phones report, and the bars of Series 60.
    constexpr int weakestDbm = -113;
    constexpr int strongestDbm = -51;
    constexpr int mostBars = 7;
    const double share = phoneOf(call).network().signal() / 100.0;
    return recordOf(call, {{u"dbm", std::round(std::lerp(weakestDbm, strongestDbm, share))},
                           {u"bars", std::ceil(share * mostBars)}});
}

Value registration(Call& call) {
    // As Symbian's telephony counts.
    constexpr int noService = 1;
    constexpr int atHome = 5;
    constexpr int roaming = 7;
    const Phone& phone = phoneOf(call);
    const Reception& reception = phone.network().reception();
    if (!reception.hasCoverage) {
        return noService;
    }
    // An IMSI starts with the country, and then the network in two or three digits.
    const auto issuedCard = [&](const char* pattern) {
        return phone.identity().imsi.startsWith(QString::asprintf(pattern, reception.cell.mcc, reception.cell.mnc));
    };
    return issuedCard("%03d%02d") || issuedCard("%03d%03d") ? atHome : roaming;
}

Value networkFacts(Call& call) {
    const Reception& reception = phoneOf(call).network().reception();
    const CellIdentity cell = reception.hasCoverage ? reception.cell : CellIdentity{0, 0, 0, 0};
    return recordOf(call, {{u"cellid", cell.cid},
                           {u"lac", cell.lac},
                           {u"mcc", cell.mcc},
                           {u"mnc", cell.mnc},
                           {u"name", toValue(call, reception.hasCoverage ? reception.longName : QString())}});
}

Value batteryFacts(Call& call) {
    return recordOf(call, {{u"charge", phoneOf(call).battery()}});
}

} // namespace

NativeModule deviceModule() {
    return {
        "device",
        thirdVersion,
        "The battery and the mobile network.",
        {
            {"battery()", "The key `charge` has the battery's, in percent.", batteryFacts},
            {"netinfo()",
             "The serving cell, with the keys `cellid`, `lac`, `mcc`, `mnc` and `name`. They are 0 or empty with no "
             "coverage.",
             networkFacts},
            {"netreg()", "5 in the SIM card's own network, 7 in another, and 1 with no coverage.", registration},
            {"signal()", "The signal, with the keys `dbm`, from -113 to -51, and `bars`, from 0 to 7.", signalStrength},
        }};
}

} // namespace mshell
