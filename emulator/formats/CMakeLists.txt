target_sources(emulator PRIVATE
    cell_csv.cpp
    contact_builder.cpp
    contact_csv.cpp
    csv.cpp
    gpx.cpp
    import_report.cpp
    input_file.cpp
    nmea.cpp
    nmea_writer.cpp
    sms_backup.cpp
    transfer.cpp
    vcard.cpp
    vcard_property.cpp
    vmg.cpp
    xml_input.cpp
)
target_link_libraries(emulator PRIVATE ICU::uc ZLIB::ZLIB)
