target_sources(emulator PRIVATE
    cell_index.cpp
    cell_store.cpp
    contact.cpp
    contact_store.cpp
    database.cpp
    folder_store.cpp
    listing.cpp
    message_store.cpp
    schema.cpp
    sms_coding.cpp
    store.cpp
    track.cpp
    word_splitter.cpp
)
target_link_libraries(emulator PUBLIC Qt6::Positioning PRIVATE Qt6::Sql ICU::uc)
