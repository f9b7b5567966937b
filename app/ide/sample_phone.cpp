#include "app/ide/sample_phone.h"

#include "emulator/phone/phone.h"

namespace mshell {

void fillWithSample(Phone& phone) {
    const QString ownNumber = "+447700900100";
    const PhoneStores stores = phone.stores();
    Transaction transaction(stores.database);
    for (const QString name : {"contacts.vcf", "messages.xml", "cells.csv"}) {
        importFile(stores, ":/phone/" + name);
    }
    stores.contacts.setOwn(stores.contacts.findNumber(ownNumber).value(0));
    transaction.commit();
    phone.post(event::IdentityChange{.number = ownNumber});
    phone.post(event::RouteStart{readRouteFile(":/phone/island_tour.gpx").track, 0, 0, "island_tour.gpx"});
}

} // namespace mshell
