<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>CommandLine</name>
    <message numerus="yes">
        <source>%n contact(s)</source>
        <translation>
            <numerusform>%n contact</numerusform>
            <numerusform>%n contacts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n message</numerusform>
            <numerusform>%n messages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s)</source>
        <translation>
            <numerusform>%n cell</numerusform>
            <numerusform>%n cells</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FileTransfer</name>
    <message numerus="yes">
        <source>%Ln contact(s)</source>
        <translation>
            <numerusform>%Ln contact</numerusform>
            <numerusform>%Ln contacts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln message(s)</source>
        <translation>
            <numerusform>%Ln message</numerusform>
            <numerusform>%Ln messages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln cell</numerusform>
            <numerusform>%Ln cells</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Importing %Ln file(s)…</source>
        <translation>
            <numerusform>Importing %Ln file…</numerusform>
            <numerusform>Importing %Ln files…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Package</name>
    <message numerus="yes">
        <source>Exported %n file(s) to %1.</source>
        <translation>
            <numerusform>Exported %n file to %1.</numerusform>
            <numerusform>Exported %n files to %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::ContactsPanel</name>
    <message numerus="yes">
        <source>%Ln contact(s) selected.</source>
        <translation>
            <numerusform>%Ln contact is selected.</numerusform>
            <numerusform>%Ln contacts are selected.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::DriveBrowser</name>
    <message numerus="yes">
        <source>%Ln file(s) are there already, such as %1. Replace them?</source>
        <translation>
            <numerusform>%Ln file is there already: %1. Replace it?</numerusform>
            <numerusform>%Ln files are there already, such as %1. Replace them?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s) for good?</source>
        <translation>
            <numerusform>Delete %Ln entry for good?</numerusform>
            <numerusform>Delete these %Ln entries for good?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::MessageModel</name>
    <message numerus="yes">
        <source>, %n part(s) of %1-bit text</source>
        <translation>
            <numerusform>, %n part of %1-bit text</numerusform>
            <numerusform>, %n parts of %1-bit text</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::RenumberDialog</name>
    <message numerus="yes">
        <source>%n place(s) must be checked by hand afterwards. The first is “%1”: %2.</source>
        <translation>
            <numerusform>%n place must be checked by hand afterwards. It is “%1”: %2.</numerusform>
            <numerusform>%n places must be checked by hand afterwards. The first is “%1”: %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::SearchDock</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln match(es) in %1.</source>
        <translation>
            <numerusform>%Ln match in %1.</numerusform>
            <numerusform>%Ln matches in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::SmsComposer</name>
    <message numerus="yes">
        <source>%Ln character(s)</source>
        <translation>
            <numerusform>%Ln character</numerusform>
            <numerusform>%Ln characters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln part</numerusform>
            <numerusform>%Ln parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln message(s) wait for coverage.</source>
        <translation>
            <numerusform>%Ln message waits for coverage.</numerusform>
            <numerusform>%Ln messages wait for coverage.</numerusform>
        </translation>
    </message>
</context>
</TS>
