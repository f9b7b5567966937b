<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>CodedSms</name>
    <message>
        <source>a character has 7, 8 or 16 bits</source>
        <translation>ein Zeichen hat 7, 8 oder 16 Bit</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Reports errors and likely mistakes in scripts and modules, without running them.</source>
        <translation>Meldet Fehler und mögliche Versehen in Skripten und Modulen, ohne sie auszuführen.</translation>
    </message>
    <message>
        <source>The folder in which the phone is kept. It is created if missing.</source>
        <translation>Der Ordner, in dem das Telefon gespeichert ist. Er wird bei Bedarf angelegt.</translation>
    </message>
    <message>
        <source>The folder that is system.docdir. Default: the script&apos;s.</source>
        <translation>Der Ordner, der als system.docdir dient. Vorgabe: der des Skripts.</translation>
    </message>
    <message>
        <source>%1, or a skin&apos;s folder. Default: the first.</source>
        <translation>%1 oder der Ordner eines Skins. Vorgabe: das erste.</translation>
    </message>
    <message>
        <source>Drive the run from a scenario.</source>
        <translation>Den Lauf durch ein Szenario steuern.</translation>
    </message>
    <message>
        <source>real or virtual. Default: virtual with a scenario and in tests, otherwise real.</source>
        <translation>real oder virtual. Vorgabe: virtual mit einem Szenario und in Tests, sonst real.</translation>
    </message>
    <message>
        <source>Save the phone&apos;s screen as it is at the end.</source>
        <translation>Den Bildschirm des Telefons am Ende speichern.</translation>
    </message>
    <message>
        <source>Stop after this much wall time.</source>
        <translation>Nach so viel echter Zeit stoppen.</translation>
    </message>
    <message>
        <source>Let audio.record use this computer&apos;s microphone.</source>
        <translation>audio.record darf das Mikrofon dieses Computers verwenden.</translation>
    </message>
    <message>
        <source>Change nothing, and end with 1 if a file would change.</source>
        <translation>Nichts ändern und mit 1 enden, falls sich eine Datei ändern würde.</translation>
    </message>
    <message>
        <source>Also write the results as JUnit XML.</source>
        <translation>Die Ergebnisse auch als JUnit-XML schreiben.</translation>
    </message>
    <message>
        <source>A folder, a .zip, bt:ADDRESS[@CHANNEL], usb:NUMBER or tcp:HOST[:PORT].</source>
        <translation>Ein Ordner, ein .zip, bt:ADRESSE[@KANAL], usb:NUMMER oder tcp:HOST[:PORT].</translation>
    </message>
    <message>
        <source>The handset&apos;s drive. Default: C.</source>
        <translation>Das Laufwerk des Handys. Vorgabe: C.</translation>
    </message>
    <message>
        <source>Replace files that are there with other content.</source>
        <translation>Vorhandene Dateien mit anderem Inhalt ersetzen.</translation>
    </message>
    <message>
        <source>Check and report, but write nothing.</source>
        <translation>Prüfen und berichten, aber nichts schreiben.</translation>
    </message>
    <message>
        <source>Also send this file or folder. May be repeated.</source>
        <translation>Auch diese Datei oder diesen Ordner senden. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Leave this data file behind. May be repeated.</source>
        <translation>Diese Datendatei weglassen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>bom, utf-8, utf-16le, utf-16be or 8-bit, as the phone is set. Default: bom.</source>
        <translation>bom, utf-8, utf-16le, utf-16be oder 8-bit, je nach Einstellung des Telefons. Vorgabe: bom.</translation>
    </message>
    <message>
        <source>Add the permissions that the script needs to mShell.prp.</source>
        <translation>Die Berechtigungen, die das Skript braucht, in mShell.prp eintragen.</translation>
    </message>
    <message>
        <source>Start the script with the phone. Implies --prp.</source>
        <translation>Das Skript mit dem Telefon starten. Schließt --prp ein.</translation>
    </message>
    <message>
        <source>More permissions, with commas between them. Implies --prp.</source>
        <translation>Weitere Berechtigungen, durch Kommas getrennt. Schließt --prp ein.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Usage: %1
</source>
        <translation>Aufruf: %1
</translation>
    </message>
    <message>
        <source>%1
Usage: %2
Add --help for the options. Nothing after `--` is read as one.</source>
        <translation>%1
Aufruf: %2
--help zeigt die Optionen. Was auf `--` folgt, gilt nicht als Option.</translation>
    </message>
    <message>
        <source>an argument is missing</source>
        <translation>ein Argument fehlt</translation>
    </message>
    <message>
        <source>--phone needs a folder</source>
        <translation>--phone braucht einen Ordner</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>note: scripts may not see %1, so system.docdir is the phone&apos;s own document folder
</source>
        <translation>Hinweis: Skripte dürfen %1 nicht sehen, daher ist system.docdir der Dokumentordner des Telefons
</translation>
    </message>
    <message>
        <source>--timeout takes a number of seconds above 0, not `%1`</source>
        <translation>--timeout erwartet eine Anzahl Sekunden über 0, nicht `%1`</translation>
    </message>
    <message>
        <source>the script is named by the editor&apos;s `launch` request, not here</source>
        <translation>das Skript wird in der Anfrage `launch` des Editors genannt, nicht hier</translation>
    </message>
    <message>
        <source>Speaks the Debug Adapter Protocol on standard input and output.</source>
        <translation>Spricht das Debug Adapter Protocol über Standardeingabe und -ausgabe.</translation>
    </message>
    <message>
        <source>--target is 1.17 or 3, not `%1`</source>
        <translation>--target ist 1.17 oder 3, nicht `%1`</translation>
    </message>
    <message>
        <source>--encoding is one of %1, not `%2`</source>
        <translation>--encoding erwartet eines von %1, nicht `%2`</translation>
    </message>
    <message>
        <source>--grant takes %1, not `%2`</source>
        <translation>--grant erwartet %1, nicht `%2`</translation>
    </message>
    <message>
        <source>say with --to where it goes</source>
        <translation>geben Sie mit --to das Ziel an</translation>
    </message>
    <message>
        <source>--drive is for a handset, and takes a letter</source>
        <translation>--drive gilt für ein Handy und erwartet einen Buchstaben</translation>
    </message>
    <message>
        <source>export takes one script; --add sends more files along</source>
        <translation>export erwartet ein einziges Skript; --add sendet weitere Dateien mit</translation>
    </message>
    <message>
        <source>--without takes a data file or an extra of this export, not `%1`</source>
        <translation>--without erwartet eine Daten- oder Zusatzdatei dieses Exports, nicht `%1`</translation>
    </message>
    <message>
        <source>mshell: %1
Nothing was exported. --force replaces what is there.</source>
        <translation>mshell: %1
Es wurde nichts exportiert. --force ersetzt Vorhandenes.</translation>
    </message>
    <message>
        <source>Nothing was exported: this is a dry run.</source>
        <translation>Es wurde nichts exportiert: Dies ist ein Probelauf.</translation>
    </message>
    <message>
        <source>the time-out passed during the export</source>
        <translation>das Zeitlimit ist während des Exports abgelaufen</translation>
    </message>
    <message>
        <source>the export was stopped</source>
        <translation>der Export wurde gestoppt</translation>
    </message>
    <message>
        <source>Nothing was exported.
</source>
        <translation>Es wurde nichts exportiert.
</translation>
    </message>
    <message>
        <source>Sends a script with all that it needs to a folder, a .zip or a handset.
It checks first, and reports the permissions that the script needs.</source>
        <translation>Sendet ein Skript mit allem Nötigen in einen Ordner, ein .zip oder an ein Handy.
Prüft es zuvor und nennt die Berechtigungen, die es braucht.</translation>
    </message>
    <message>
        <source>%1 is not formatted
</source>
        <translation>%1 ist nicht formatiert
</translation>
    </message>
    <message>
        <source>Indents scripts in place, and changes no token and no comment.</source>
        <translation>Rückt Skripte an Ort und Stelle ein, ohne Code oder Kommentare zu ändern.</translation>
    </message>
    <message>
        <source>
`mshell COMMAND --help` tells more, and `mshell --version` the version.
</source>
        <translation>
`mshell BEFEHL --help` verrät mehr, `mshell --version` die Version.
</translation>
    </message>
    <message>
        <source>a command is missing</source>
        <translation>ein Befehl fehlt</translation>
    </message>
    <message>
        <source>there is no command `%1`</source>
        <translation>es gibt keinen Befehl `%1`</translation>
    </message>
    <message>
        <source>%1 (%2): added %3</source>
        <translation>%1 (%2): %3 hinzugefügt</translation>
    </message>
    <message>
        <source>, updated %1</source>
        <translation>, %1 aktualisiert</translation>
    </message>
    <message>
        <source>, %1 already there</source>
        <translation>, %1 schon vorhanden</translation>
    </message>
    <message>
        <source>, skipped %1</source>
        <translation>, %1 übersprungen</translation>
    </message>
    <message>
        <source>%1
Nothing was imported.</source>
        <translation>%1
Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>export takes contacts, messages or cells, and one file</source>
        <translation>export erwartet contacts, messages oder cells und eine Datei</translation>
    </message>
    <message>
        <source>there is no phone in %1</source>
        <translation>in %1 ist kein Telefon</translation>
    </message>
    <message>
        <source>%1: wrote %2
</source>
        <translation>%1: %2 geschrieben
</translation>
    </message>
    <message>
        <source>say import or export, not `%1`</source>
        <translation>erwartet wird import oder export, nicht `%1`</translation>
    </message>
    <message>
        <source>say with --phone which phone is meant</source>
        <translation>geben Sie mit --phone an, welches Telefon gemeint ist</translation>
    </message>
    <message>
        <source>Loads contacts, messages or cells into a phone, or saves them from it.
An import finds the kind from the content, and an export the format from the extension.</source>
        <translation>Lädt Kontakte, Nachrichten oder Zellen in ein Telefon oder speichert sie daraus.
Der Import erkennt die Art am Inhalt, der Export das Format an der Dateiendung.</translation>
    </message>
    <message>
        <source>Runs a script on the emulated phone.</source>
        <translation>Führt ein Skript auf dem emulierten Telefon aus.</translation>
    </message>
    <message>
        <source>the shell takes no file: use `mshell run`, or feed it standard input</source>
        <translation>die Shell nimmt keine Datei an: Verwenden Sie `mshell run` oder die Standardeingabe</translation>
    </message>
    <message>
        <source>cannot write to standard output: %1</source>
        <translation>Schreiben in die Standardausgabe nicht möglich: %1</translation>
    </message>
    <message>
        <source>there is no *_test.m in %1</source>
        <translation>in %1 gibt es kein *_test.m</translation>
    </message>
    <message>
        <source>Runs the *_test.m scenarios in files and folders, by default in the current one.
Each test gets a new phone, and the time-out holds for each.</source>
        <translation>Führt die *_test.m-Szenarien in Dateien und Ordnern aus, ohne Angabe im aktuellen.
Jeder Test erhält ein neues Telefon, und das Zeitlimit gilt für jeden einzeln.</translation>
    </message>
    <message numerus="yes">
        <source>%n contact(s)</source>
        <translation>
            <numerusform>%n Kontakt</numerusform>
            <numerusform>%n Kontakte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n message(s)</source>
        <translation>
            <numerusform>%n Nachricht</numerusform>
            <numerusform>%n Nachrichten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s)</source>
        <translation>
            <numerusform>%n Zelle</numerusform>
            <numerusform>%n Zellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Let scripts connect to servers through this computer&apos;s network.</source>
        <translation>Skripte dürfen sich über das Netzwerk dieses Computers mit Servern verbinden.</translation>
    </message>
    <message>
        <source>%1 needs %2.
</source>
        <translation>%1 braucht %2.
</translation>
    </message>
    <message>
        <source>full, or phone for about the pace of a handset of 2006. Default: full.</source>
        <translation>full, oder phone für etwa das Tempo eines Handys von 2006. Vorgabe: full.</translation>
    </message>
    <message>
        <source>%1. Default: the first.</source>
        <translation>%1. Vorgabe: das erste.</translation>
    </message>
    <message>
        <source>The version of m, 1.17 or 3. Default: the oldest with all that a script uses.</source>
        <translation>Die Version von m, 1.17 oder 3. Vorgabe: die älteste, die alles hat, was ein Skript verwendet.</translation>
    </message>
    <message>
        <source>--%1 is `%2` or `%3`, not `%4`</source>
        <translation>--%1 ist `%2` oder `%3`, nicht `%4`</translation>
    </message>
    <message>
        <source>--language must be one of %1</source>
        <translation>--language erwartet eines von %1</translation>
    </message>
    <message>
        <source>Runs statements as they are typed.</source>
        <translation>Führt Anweisungen aus, sobald sie eingegeben sind.</translation>
    </message>
    <message>
        <source>Usage: mshell COMMAND [ARGUMENT...]
Runs m scripts and Mobile BASIC on an emulated phone.

</source>
        <translation>Aufruf: mshell BEFEHL [ARGUMENT...]
Führt m-Skripte und Mobile BASIC auf einem emulierten Telefon aus.

</translation>
    </message>
    <message>
        <source>there is no command `%1`; to run that script, use `mshell run %1`</source>
        <translation>es gibt keinen Befehl `%1`; um dieses Skript auszuführen, verwenden Sie `mshell run %1`</translation>
    </message>
</context>
<context>
    <name>Debuggee</name>
    <message>
        <source>`target` is 1.17 or 3, not `%1`</source>
        <translation>`target` ist 1.17 oder 3, nicht `%1`</translation>
    </message>
    <message>
        <source>`%1` is `%2` or `%3`, not `%4`</source>
        <translation>`%1` ist `%2` oder `%3`, nicht `%4`</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>note: scripts may not see %1, so system.docdir is the phone&apos;s own document folder
</source>
        <translation>Hinweis: Skripte dürfen %1 nicht sehen, daher ist system.docdir der Dokumentordner des Telefons
</translation>
    </message>
</context>
<context>
    <name>Destination</name>
    <message>
        <source>a Bluetooth address is six pairs of hex digits with colons between them, and may end in @ and a channel from 1 to 30</source>
        <translation>eine Bluetooth-Adresse besteht aus sechs Paaren von Hexziffern mit Doppelpunkten dazwischen; es können @ und ein Kanal von 1 bis 30 folgen</translation>
    </message>
    <message>
        <source>USB takes the number of an OBEX interface, from 0 on</source>
        <translation>USB erwartet die Nummer einer OBEX-Schnittstelle, ab 0</translation>
    </message>
    <message>
        <source>TCP takes a host&apos;s name or IPv4 address, which may end in a colon and a port from 1 to 65535</source>
        <translation>TCP erwartet einen Hostnamen oder eine IPv4-Adresse; es können ein Doppelpunkt und ein Port von 1 bis 65535 folgen</translation>
    </message>
    <message>
        <source>the destination is empty</source>
        <translation>das Ziel ist leer</translation>
    </message>
    <message>
        <source>`%1` is no handset: %2</source>
        <translation>`%1` ist kein Handy: %2</translation>
    </message>
    <message>
        <source>`%1` is no destination: a handset&apos;s starts with bt:, usb: or tcp:</source>
        <translation>`%1` ist kein Ziel: Bei einem Handy beginnt es mit bt:, usb: oder tcp:</translation>
    </message>
</context>
<context>
    <name>DialogPrompt</name>
    <message>
        <source>answer y or n</source>
        <translation>antworten Sie mit y (ja) oder n (nein)</translation>
    </message>
    <message>
        <source>answer with an item or its number</source>
        <translation>antworten Sie mit einem Eintrag oder seiner Nummer</translation>
    </message>
    <message>
        <source>%1 (y/n) [%2]: </source>
        <translation>%1 (y/n) [%2]: </translation>
    </message>
    <message>
        <source>%1 (Enter) </source>
        <translation>%1 (Eingabetaste) </translation>
    </message>
    <message>
        <source>%1 (y/n) </source>
        <translation>%1 (y/n) </translation>
    </message>
    <message>
        <source>Numbers, or - for none [%1]: </source>
        <translation>Nummern, oder - für keine [%1]: </translation>
    </message>
    <message>
        <source>Number [%1]: </source>
        <translation>Nummer [%1]: </translation>
    </message>
    <message>
        <source>(Enter) </source>
        <translation>(Eingabetaste) </translation>
    </message>
    <message>
        <source>answer with a number</source>
        <translation>antworten Sie mit einer Zahl</translation>
    </message>
</context>
<context>
    <name>DriveTransfer</name>
    <message>
        <source>`%1` is no name for the phone</source>
        <translation>`%1` ist auf dem Telefon kein gültiger Name</translation>
    </message>
    <message>
        <source>one copy may have %L1 files and %2 MiB</source>
        <translation>auf einmal lassen sich höchstens %L1 Dateien und %2 MiB kopieren</translation>
    </message>
    <message>
        <source>two files would both become %1</source>
        <translation>zwei Dateien würden beide zu %1</translation>
    </message>
    <message>
        <source>%1 is no file that can be read</source>
        <translation>%1 ist keine lesbare Datei</translation>
    </message>
    <message>
        <source>cannot make the folder %1</source>
        <translation>der Ordner %1 lässt sich nicht anlegen</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>cannot make the folder %1</source>
        <translation>der Ordner %1 lässt sich nicht anlegen</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>%1 lässt sich nicht speichern: %2</translation>
    </message>
    <message>
        <source>A small editor for the phone&apos;s contacts</source>
        <translation>Ein kleiner Editor für die Kontakte des Telefons</translation>
    </message>
    <message>
        <source>Logs each cell that the phone passes through</source>
        <translation>Protokolliert jede Zelle, die das Telefon durchquert</translation>
    </message>
    <message>
        <source>Four in a row, built from classes</source>
        <translation>Vier in einer Reihe, aus Klassen gebaut</translation>
    </message>
    <message>
        <source>A game with sprites in Mobile BASIC</source>
        <translation>Ein Spiel mit Sprites in Mobile BASIC</translation>
    </message>
    <message>
        <source>Plots a function</source>
        <translation>Zeichnet eine Funktion</translation>
    </message>
    <message>
        <source>Finds the primes below 100 with a sieve</source>
        <translation>Findet mit einem Sieb die Primzahlen unter 100</translation>
    </message>
    <message>
        <source>The game Snake</source>
        <translation>Das Spiel Snake</translation>
    </message>
    <message>
        <source>Reports a balloon&apos;s position by SMS</source>
        <translation>Meldet die Position eines Ballons per SMS</translation>
    </message>
    <message>
        <source>Keeps the tracker alive</source>
        <translation>Hält den Tracker am Laufen</translation>
    </message>
    <message>
        <source>Answers an SMS with the phone&apos;s cell</source>
        <translation>Beantwortet eine SMS mit der Zelle des Telefons</translation>
    </message>
</context>
<context>
    <name>FieldKey</name>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Tel.</source>
        <translation>Tel.</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Mobil</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>Pager</translation>
    </message>
    <message>
        <source>Video call</source>
        <translation>Videoanruf</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Web addr.</source>
        <translation>Webadresse</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Address line 2</source>
        <translation>Adresszusatz</translation>
    </message>
    <message>
        <source>PO box</source>
        <translation>Postfach</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>PLZ</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Middle name</source>
        <translation>Zweiter Vorname</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Job title</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Birthday</source>
        <translation>Geburtstag</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Ringtone</source>
        <translation>Klingelton</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>a contact has no field `%1`</source>
        <translation>ein Kontakt hat kein Feld `%1`</translation>
    </message>
    <message>
        <source>at most %1 keys can be given</source>
        <translation>es lassen sich höchstens %1 Schlüssel angeben</translation>
    </message>
    <message>
        <source>%1 (home)</source>
        <translation>%1 (privat)</translation>
    </message>
    <message>
        <source>%1 (business)</source>
        <translation>%1 (geschäftlich)</translation>
    </message>
    <message>
        <source>labels are chosen by field or by suffix, but `%1` has both</source>
        <translation>Bezeichnungen werden nach Feld oder nach Suffix gewählt, aber `%1` hat beides</translation>
    </message>
</context>
<context>
    <name>FileTransfer</name>
    <message>
        <source>Contacts (*.vcf *.vcard *.csv *.gz)</source>
        <translation>Kontakte (*.vcf *.vcard *.csv *.gz)</translation>
    </message>
    <message>
        <source>vCard (*.vcf)</source>
        <translation>vCard (*.vcf)</translation>
    </message>
    <message>
        <source>Table (*.csv)</source>
        <translation>Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Messages (*.xml *.vmg *.gz)</source>
        <translation>Nachrichten (*.xml *.vmg *.gz)</translation>
    </message>
    <message>
        <source>SMS Backup (*.xml)</source>
        <translation>SMS-Sicherung (*.xml)</translation>
    </message>
    <message>
        <source>vMessage (*.vmg)</source>
        <translation>vMessage (*.vmg)</translation>
    </message>
    <message>
        <source>messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Cells (*.csv *.gz)</source>
        <translation>Zellen (*.csv *.gz)</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>added %1</source>
        <translation>%1 hinzugefügt</translation>
    </message>
    <message>
        <source>updated %L1</source>
        <translation>%L1 aktualisiert</translation>
    </message>
    <message>
        <source>%L1 already there</source>
        <translation>%L1 schon vorhanden</translation>
    </message>
    <message>
        <source>skipped %L1</source>
        <translation>%L1 übersprungen</translation>
    </message>
    <message>
        <source>%L1 with a warning</source>
        <translation>%L1 mit Warnung</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The import was cancelled, and nothing was changed.</source>
        <translation>Der Import wurde abgebrochen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Nothing was imported. %1</source>
        <translation>Es wurde nichts importiert. %1</translation>
    </message>
    <message>
        <source>Importing %1…</source>
        <translation>%1 wird importiert…</translation>
    </message>
    <message>
        <source>%1: %2. This cannot be undone, since it changed known cells.</source>
        <translation>%1: %2. Das lässt sich nicht rückgängig machen, da bekannte Zellen geändert wurden.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Wrote %1 to %2.</source>
        <translation>%1 in %2 geschrieben.</translation>
    </message>
    <message>
        <source>Nothing was exported. %1</source>
        <translation>Es wurde nichts exportiert. %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln contact(s)</source>
        <translation>
            <numerusform>%Ln Kontakt</numerusform>
            <numerusform>%Ln Kontakte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln message(s)</source>
        <translation>
            <numerusform>%Ln Nachricht</numerusform>
            <numerusform>%Ln Nachrichten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle</numerusform>
            <numerusform>%Ln Zellen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Importing %Ln file(s)…</source>
        <translation>
            <numerusform>%Ln Datei wird importiert…</numerusform>
            <numerusform>%Ln Dateien werden importiert…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FolderCopier</name>
    <message>
        <source>each test gets a copy of its folder, and %1 has over %2 files or 1 GiB; give the tests and their scripts a folder of their own</source>
        <translation>jeder Test erhält eine Kopie seines Ordners, und %1 hat über %2 Dateien oder 1 GiB; legen Sie die Tests und ihre Skripte in einen eigenen Ordner</translation>
    </message>
    <message>
        <source>cannot copy %1: %2</source>
        <translation>%1 lässt sich nicht kopieren: %2</translation>
    </message>
</context>
<context>
    <name>FolderDepot</name>
    <message>
        <source>cannot write %1: it is a folder</source>
        <translation>%1 lässt sich nicht schreiben: Es ist ein Ordner</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>cannot write into %1: it is no folder</source>
        <translation>in %1 lässt sich nicht schreiben: Es ist kein Ordner</translation>
    </message>
    <message>
        <source>cannot make the folder %1: %2</source>
        <translation>der Ordner %1 lässt sich nicht anlegen: %2</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>`%1` is missing</source>
        <translation>`%1` fehlt</translation>
    </message>
    <message>
        <source>`%1` cannot be &quot;%2&quot;</source>
        <translation>`%1` kann nicht „%2“ sein</translation>
    </message>
    <message>
        <source>this is no list of cells</source>
        <translation>dies ist keine Liste von Zellen</translation>
    </message>
    <message>
        <source>this list of cells has no column `%1`</source>
        <translation>diese Liste von Zellen hat keine Spalte `%1`</translation>
    </message>
    <message>
        <source>this contact has more than %L1 values, which is the limit</source>
        <translation>dieser Kontakt hat mehr als die erlaubten %L1 Werte</translation>
    </message>
    <message>
        <source>the birthday &quot;%1&quot; names no single day, so it is in the note; write it as YYYY-MM-DD</source>
        <translation>der Geburtstag „%1“ nennt keinen eindeutigen Tag und steht daher in der Notiz; schreiben Sie ihn als JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>the picture is damaged, and was left out</source>
        <translation>das Bild ist beschädigt und wurde weggelassen</translation>
    </message>
    <message>
        <source>the picture is a link, which is not followed</source>
        <translation>das Bild ist ein Link, dem nicht gefolgt wird</translation>
    </message>
    <message>
        <source>the contact has no field that a phone keeps</source>
        <translation>der Kontakt hat kein Feld, das ein Telefon speichert</translation>
    </message>
    <message>
        <source>this is no list of contacts</source>
        <translation>dies ist keine Liste von Kontakten</translation>
    </message>
    <message>
        <source>the row has more columns than the first; does a value hold the separator?</source>
        <translation>die Zeile hat mehr Spalten als die erste; enthält ein Wert das Trennzeichen?</translation>
    </message>
    <message>
        <source>this row has more than %1 columns, which is the limit</source>
        <translation>diese Zeile hat mehr als die erlaubten %1 Spalten</translation>
    </message>
    <message>
        <source>a quotation mark in this row is never closed</source>
        <translation>ein Anführungszeichen in dieser Zeile wird nie geschlossen</translation>
    </message>
    <message>
        <source>the point has no valid `lat` and `lon`</source>
        <translation>der Punkt hat keine gültigen Werte für `lat` und `lon`</translation>
    </message>
    <message>
        <source>the file holds more than %1 MiB, which is the limit</source>
        <translation>die Datei enthält mehr als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>this is an archive or a spreadsheet&apos;s own format; unpack it, or save the sheet as CSV</source>
        <translation>dies ist ein Archiv oder das eigene Format einer Tabellenkalkulation; entpacken Sie es oder speichern Sie die Tabelle als CSV</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is not Unicode, so it was read as Windows-1252;  if letters come out wrong, save it as UTF-8</source>
        <translation>die Datei ist nicht in Unicode und wurde als Windows-1252 gelesen; falls Buchstaben falsch erscheinen, speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>there is not enough memory to unpack the file</source>
        <translation>der Speicher reicht nicht, um die Datei zu entpacken</translation>
    </message>
    <message>
        <source>the gzip file is damaged or cut short</source>
        <translation>die gzip-Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the import was cancelled, and nothing was changed</source>
        <translation>der Import wurde abgebrochen, und es wurde nichts geändert</translation>
    </message>
    <message>
        <source>the file has more than %L1 entries, which is the limit</source>
        <translation>die Datei hat mehr als die erlaubten %L1 Einträge</translation>
    </message>
    <message>
        <source>this entry is longer than %1 MiB, which is the limit</source>
        <translation>dieser Eintrag ist länger als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>the sentence is cut short, or its checksum is wrong</source>
        <translation>der Datensatz ist unvollständig, oder seine Prüfsumme ist falsch</translation>
    </message>
    <message>
        <source>the message has no body</source>
        <translation>die Nachricht hat keinen Text</translation>
    </message>
    <message>
        <source>this is a multimedia message</source>
        <translation>dies ist eine Multimedia-Nachricht</translation>
    </message>
    <message>
        <source>line %1 already has this cell</source>
        <translation>diese Zelle steht schon in Zeile %1</translation>
    </message>
    <message>
        <source>this is a route, which is followed with sim.route and not imported</source>
        <translation>dies ist eine Route; sie wird nicht importiert, sondern mit sim.route abgefahren</translation>
    </message>
    <message>
        <source>this file holds no contacts (vCard, CSV with a header), messages (SMS Backup &amp; Restore XML, .vmg) or cells (CSV with mcc, mnc, lac, cid, lat and lon)</source>
        <translation>diese Datei enthält weder Kontakte (vCard, CSV mit Kopfzeile) noch Nachrichten (XML von SMS Backup &amp; Restore, .vmg) noch Zellen (CSV mit mcc, mnc, lac, cid, lat und lon)</translation>
    </message>
    <message>
        <source>contacts are exported to a .vcf or .csv file</source>
        <translation>Kontakte werden in eine .vcf- oder .csv-Datei exportiert</translation>
    </message>
    <message>
        <source>messages are exported to an .xml or .vmg file</source>
        <translation>Nachrichten werden in eine .xml- oder .vmg-Datei exportiert</translation>
    </message>
    <message>
        <source>cells are exported to a .csv file</source>
        <translation>Zellen werden in eine .csv-Datei exportiert</translation>
    </message>
    <message>
        <source>this file is neither GPX nor an NMEA log</source>
        <translation>diese Datei ist weder GPX noch ein NMEA-Protokoll</translation>
    </message>
    <message>
        <source>no point can be used: %1</source>
        <translation>kein Punkt ist verwendbar: %1</translation>
    </message>
    <message>
        <source>the file has no point with a position</source>
        <translation>die Datei hat keinen Punkt mit einer Position</translation>
    </message>
    <message>
        <source>the card has no END:VCARD</source>
        <translation>der Karte fehlt END:VCARD</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no property, and was left out</source>
        <translation>„%1“ ist keine Eigenschaft und wurde weggelassen</translation>
    </message>
    <message>
        <source>the message has a local time only, which was taken as UTC</source>
        <translation>die Nachricht hat nur eine Ortszeit, die als UTC übernommen wurde</translation>
    </message>
    <message>
        <source>the message has no time, and was dated 1970-01-01</source>
        <translation>die Nachricht hat keine Zeit und wurde auf 1970-01-01 datiert</translation>
    </message>
    <message>
        <source>this message has more than %1 headers and recipients, which is the limit</source>
        <translation>diese Nachricht hat mehr als die erlaubten %1 Kopfzeilen und Empfänger</translation>
    </message>
    <message>
        <source>the message has no END:VMSG</source>
        <translation>der Nachricht fehlt END:VMSG</translation>
    </message>
    <message>
        <source>this element has more than %1 attributes, which is the limit</source>
        <translation>dieses Element hat mehr als die erlaubten %1 Attribute</translation>
    </message>
    <message>
        <source>the encoding %1 cannot be read; save the file as UTF-8</source>
        <translation>die Kodierung %1 lässt sich nicht lesen; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short (%1)</source>
        <translation>das XML ist beschädigt oder unvollständig (%1)</translation>
    </message>
    <message>
        <source>XML that declares entities is not read</source>
        <translation>XML, das Entitäten deklariert, wird nicht gelesen</translation>
    </message>
    <message>
        <source>elements are nested more than %1 deep, which is the limit</source>
        <translation>Elemente sind tiefer verschachtelt als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>My folders takes the place of &quot;%1&quot;: %2</source>
        <translation>„Eigene Ordner“ tritt an die Stelle von „%1“: %2</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the number %1; format its column as text</source>
        <translation>eine Tabellenkalkulation hat die Nummer %1 gerundet; formatieren Sie ihre Spalte als Text</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; was left out, but holds %2; title it Phone, Mobile or Email</source>
        <translation>die Spalte „%1“ wurde weggelassen, enthält aber %2; nennen Sie sie Phone, Mobile oder Email</translation>
    </message>
</context>
<context>
    <name>Gatherer</name>
    <message>
        <source>there is no folder %1</source>
        <translation>es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>scripts may not see %1, so the data files there go along only as extras</source>
        <translation>Skripte dürfen %1 nicht sehen, daher gehen die Datendateien dort nur als Zusatzdateien mit</translation>
    </message>
    <message>
        <source>an export may have at most %1 files</source>
        <translation>ein Export darf höchstens %1 Dateien haben</translation>
    </message>
    <message>
        <source>with %1 the export would have more than %2 MiB</source>
        <translation>mit %1 hätte der Export mehr als %2 MiB</translation>
    </message>
    <message>
        <source>%1 is a scenario, and stays behind</source>
        <translation>%1 ist ein Szenario und wird nicht mitgesendet</translation>
    </message>
    <message>
        <source>%1 does not compile, so `use try` does without it, and it stays behind</source>
        <translation>%1 lässt sich nicht kompilieren; `use try` kommt ohne es aus, und es wird nicht mitgesendet</translation>
    </message>
    <message>
        <source>only running tells which script %1 starts here: add that one as an extra</source>
        <translation>welches Skript %1 hier startet, zeigt sich erst zur Laufzeit: Fügen Sie es als Zusatzdatei hinzu</translation>
    </message>
    <message>
        <source>there is no script `%1` here, so the phone must have it already</source>
        <translation>hier gibt es kein Skript `%1`, das Telefon muss es also schon haben</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>es gibt keine Datei %1</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>the phone must be set to `encoding=%1` to read these sources</source>
        <translation>das Telefon muss auf `encoding=%1` eingestellt sein, um diese Quelltexte zu lesen</translation>
    </message>
    <message>
        <source>only a script that ends in .m can start with the phone</source>
        <translation>nur ein Skript mit der Endung .m kann mit dem Telefon starten</translation>
    </message>
    <message>
        <source>`%1` cannot start with the phone: that takes a name in ASCII with no blank and no comma</source>
        <translation>`%1` kann nicht mit dem Telefon starten: Dazu braucht es einen Namen in ASCII ohne Leerzeichen und Kommas</translation>
    </message>
    <message>
        <source>a phone lists only scripts that end in %1, and %2 does not</source>
        <translation>ein Telefon zeigt nur Skripte mit der Endung %1 an, und %2 hat sie nicht</translation>
    </message>
    <message>
        <source>the properties are those of m, and do nothing for %1</source>
        <translation>die Eigenschaften sind die von m und bewirken für %1 nichts</translation>
    </message>
</context>
<context>
    <name>HandsetDepot</name>
    <message>
        <source>%1 of %2 files were sent.</source>
        <translation>%1 von %2 Dateien wurden gesendet.</translation>
    </message>
    <message>
        <source>%1 has no drive %2, only %3</source>
        <translation>%1 hat kein Laufwerk %2, nur %3</translation>
    </message>
    <message>
        <source>cannot write %1 on %2: `%3` is a folder</source>
        <translation>%1 lässt sich auf %2 nicht schreiben: `%3` ist ein Ordner</translation>
    </message>
    <message>
        <source>cannot write %1 on %2: `%3` is a file</source>
        <translation>%1 lässt sich auf %2 nicht schreiben: `%3` ist eine Datei</translation>
    </message>
    <message>
        <source>cannot read %1 on %2: only %3 of its %4 bytes came</source>
        <translation>%1 auf %2 lässt sich nicht lesen: Nur %3 von %4 Bytes sind angekommen</translation>
    </message>
    <message>
        <source>%1 may be incomplete on the handset: export again.</source>
        <translation>%1 ist auf dem Handy möglicherweise unvollständig: Exportieren Sie erneut.</translation>
    </message>
</context>
<context>
    <name>Identity</name>
    <message>
        <source>an IMEI has 15 digits</source>
        <translation>eine IMEI hat 15 Ziffern</translation>
    </message>
    <message>
        <source>an IMSI has 6 to 15 digits</source>
        <translation>eine IMSI hat 6 bis 15 Ziffern</translation>
    </message>
    <message>
        <source>a number has 3 to 15 digits, and may start with +</source>
        <translation>eine Nummer hat 3 bis 15 Ziffern und darf mit + beginnen</translation>
    </message>
</context>
<context>
    <name>ObexSession</name>
    <message>
        <source>cannot find the host %1: %2</source>
        <translation>der Host %1 wurde nicht gefunden: %2</translation>
    </message>
    <message>
        <source>the handset does not allow it</source>
        <translation>das Handy erlaubt es nicht</translation>
    </message>
    <message>
        <source>the handset does not have it</source>
        <translation>auf dem Handy nicht vorhanden</translation>
    </message>
    <message>
        <source>the handset has no room for it</source>
        <translation>das Handy hat keinen Platz dafür</translation>
    </message>
    <message>
        <source>the handset answers `%1`</source>
        <translation>das Handy antwortet `%1`</translation>
    </message>
    <message>
        <source>cannot connect to %1: this computer does not support that kind of link</source>
        <translation>keine Verbindung zu %1: Dieser Computer unterstützt diese Verbindungsart nicht</translation>
    </message>
    <message>
        <source>cannot connect to %1: it is out of reach, or offers no file transfer</source>
        <translation>keine Verbindung zu %1: Es ist außer Reichweite oder bietet keine Dateiübertragung an</translation>
    </message>
    <message>
        <source>cannot connect to %1: there is no such OBEX interface</source>
        <translation>keine Verbindung zu %1: Diese OBEX-Schnittstelle gibt es nicht</translation>
    </message>
    <message>
        <source>the handset has stopped answering</source>
        <translation>das Handy antwortet nicht mehr</translation>
    </message>
    <message>
        <source>it is no folder listing</source>
        <translation>es ist keine Ordnerliste</translation>
    </message>
    <message>
        <source>cannot read what %1 lists: %2</source>
        <translation>die Liste von %1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>cannot connect to %1</source>
        <translation>keine Verbindung zu %1</translation>
    </message>
    <message>
        <source>cannot open the top folder of %1</source>
        <translation>der oberste Ordner von %1 lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>cannot make the folder %1 on %2</source>
        <translation>der Ordner %1 lässt sich auf %2 nicht anlegen</translation>
    </message>
    <message>
        <source>cannot open the folder %1 on %2</source>
        <translation>der Ordner %1 lässt sich auf %2 nicht öffnen</translation>
    </message>
    <message>
        <source>cannot list a folder of %1</source>
        <translation>ein Ordner von %1 lässt sich nicht auflisten</translation>
    </message>
    <message>
        <source>cannot read %1 on %2</source>
        <translation>%1 lässt sich auf %2 nicht lesen</translation>
    </message>
    <message>
        <source>cannot write %1 on %2</source>
        <translation>%1 lässt sich auf %2 nicht schreiben</translation>
    </message>
    <message>
        <source>cannot delete %1 on %2</source>
        <translation>%1 lässt sich auf %2 nicht löschen</translation>
    </message>
</context>
<context>
    <name>Package</name>
    <message>
        <source>%1 throws ErrBadName: %2</source>
        <translation>%1 wirft ErrBadName: %2</translation>
    </message>
    <message>
        <source>a name may have neither `\` nor `:`</source>
        <translation>ein Name darf weder `\` noch `:` enthalten</translation>
    </message>
    <message>
        <source>a name may not end in a dot or a blank</source>
        <translation>ein Name darf nicht auf einen Punkt oder ein Leerzeichen enden</translation>
    </message>
    <message>
        <source>the name has a control character</source>
        <translation>der Name enthält ein Steuerzeichen</translation>
    </message>
    <message>
        <source>a phone cannot store %1: %2</source>
        <translation>ein Telefon kann %1 nicht speichern: %2</translation>
    </message>
    <message>
        <source>a phone cannot tell `%1` (for %2) from `%3` (for %4): rename one</source>
        <translation>ein Telefon kann `%1` (für %2) nicht von `%3` (für %4) unterscheiden: Benennen Sie eines um</translation>
    </message>
    <message>
        <source>a phone cannot tell %1 from %2 beside it, which stays behind</source>
        <translation>ein Telefon kann %1 nicht von %2 daneben unterscheiden, das nicht mitgesendet wird</translation>
    </message>
    <message>
        <source>leave out</source>
        <translation>weglassen</translation>
    </message>
    <message>
        <source>Permissions: none
</source>
        <translation>Berechtigungen: keine
</translation>
    </message>
    <message>
        <source>Permissions:
</source>
        <translation>Berechtigungen:
</translation>
    </message>
    <message>
        <source>script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>extra</source>
        <translation>Zusatz</translation>
    </message>
    <message>
        <source>add</source>
        <translation>hinzufügen</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>merge</source>
        <translation>ergänzen</translation>
    </message>
    <message>
        <source>replace</source>
        <translation>ersetzen</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>only if %1 at %2 gets a path outside the document folder</source>
        <translation>nur wenn %1 bei %2 einen Pfad außerhalb des Dokumentordners erhält</translation>
    </message>
    <message>
        <source>%1 is up to date.</source>
        <translation>%1 ist auf dem neuesten Stand.</translation>
    </message>
    <message>
        <source>Up to date already: %1.</source>
        <translation>Schon aktuell: %1.</translation>
    </message>
    <message>
        <source>the encoding 8-bit has no character `%1`</source>
        <translation>die Kodierung 8-bit hat kein Zeichen `%1`</translation>
    </message>
    <message>
        <source>%1 calls encoding.fromutf8, so it keeps its bytes, which a phone set to %2 may misread</source>
        <translation>%1 ruft encoding.fromutf8 auf und behält daher seine Bytes, die ein auf %2 eingestelltes Telefon falsch lesen kann</translation>
    </message>
    <message>
        <source>its own bytes</source>
        <translation>unveränderte Bytes</translation>
    </message>
    <message>
        <source>UTF-8 with BOM</source>
        <translation>UTF-8 mit BOM</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n file(s) to %1.</source>
        <translation>
            <numerusform>%n Datei nach %1 exportiert.</numerusform>
            <numerusform>%n Dateien nach %1 exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, for %2 at %3</source>
        <translation>%1 (Grund: %2, bei %3)</translation>
    </message>
    <message>
        <source>%1 needs %2.
Files:
</source>
        <translation>%1 braucht %2.
Dateien:
</translation>
    </message>
    <message>
        <source>tokenised</source>
        <translation>tokenisiert</translation>
    </message>
    <message>
        <source>one byte for each character cannot hold the text of %1, so it goes as UTF-8, which Mobile BASIC may misread</source>
        <translation>der Text von %1 passt nicht in ein Byte je Zeichen und geht daher als UTF-8 mit, das Mobile BASIC falsch lesen kann</translation>
    </message>
</context>
<context>
    <name>Pattern</name>
    <message>
        <source>Bad pattern at character %1: %2</source>
        <translation>Fehler im Muster bei Zeichen %1: %2</translation>
    </message>
    <message>
        <source>The pattern has too many ways to match</source>
        <translation>Das Muster kann auf zu viele Arten passen</translation>
    </message>
    <message>
        <source>The pattern has no group %1</source>
        <translation>Das Muster hat keine Gruppe %1</translation>
    </message>
</context>
<context>
    <name>PermissionWords</name>
    <message>
        <source>read documents</source>
        <translation>Dokumente lesen</translation>
    </message>
    <message>
        <source>Scripts may read the files in and below system.docdir.</source>
        <translation>Skripte dürfen die Dateien in und unter system.docdir lesen.</translation>
    </message>
    <message>
        <source>change documents</source>
        <translation>Dokumente ändern</translation>
    </message>
    <message>
        <source>Scripts may write and delete files in and below system.docdir.</source>
        <translation>Skripte dürfen Dateien in und unter system.docdir schreiben und löschen.</translation>
    </message>
    <message>
        <source>read contacts, SMS, cell</source>
        <translation>Kontakte, SMS, Zelle lesen</translation>
    </message>
    <message>
        <source>Scripts may read contacts, messages and the network.</source>
        <translation>Skripte dürfen Kontakte, Nachrichten und Netzdaten lesen.</translation>
    </message>
    <message>
        <source>change contacts, SMS</source>
        <translation>Kontakte, SMS ändern</translation>
    </message>
    <message>
        <source>Scripts may change and delete contacts and messages.</source>
        <translation>Skripte dürfen Kontakte und Nachrichten ändern und löschen.</translation>
    </message>
    <message>
        <source>Scripts may communicate in ways that cost nothing.</source>
        <translation>Skripte dürfen auf kostenlosen Wegen kommunizieren.</translation>
    </message>
    <message>
        <source>Scripts may communicate in ways that cost money.</source>
        <translation>Skripte dürfen auf kostenpflichtigen Wegen kommunizieren.</translation>
    </message>
    <message>
        <source>read other files</source>
        <translation>andere Dateien lesen</translation>
    </message>
    <message>
        <source>Scripts may read the files outside system.docdir.</source>
        <translation>Skripte dürfen die Dateien außerhalb von system.docdir lesen.</translation>
    </message>
    <message>
        <source>change other files</source>
        <translation>andere Dateien ändern</translation>
    </message>
    <message>
        <source>Scripts may write and delete files outside system.docdir, among them the one with these permissions.</source>
        <translation>Skripte dürfen Dateien außerhalb von system.docdir schreiben und löschen, auch die mit diesen Berechtigungen.</translation>
    </message>
    <message>
        <source>receive SMS, Bluetooth</source>
        <translation>SMS empfangen, Bluetooth</translation>
    </message>
    <message>
        <source>send SMS, internet</source>
        <translation>SMS senden, Internet</translation>
    </message>
    <message>
        <source>reboot the phone</source>
        <translation>Telefon neu starten</translation>
    </message>
    <message>
        <source>Scripts for m 3 may control the device itself.</source>
        <translation>Skripte für m 3 dürfen das Gerät selbst steuern.</translation>
    </message>
</context>
<context>
    <name>PhoneFolder</name>
    <message>
        <source>%1 is damaged: it is empty</source>
        <translation>%1 ist beschädigt: Die Datei ist leer</translation>
    </message>
    <message>
        <source>cannot use %1 as a phone: %2</source>
        <translation>%1 lässt sich nicht als Telefon verwenden: %2</translation>
    </message>
    <message>
        <source>the phone %1 is in use by another program</source>
        <translation>das Telefon %1 wird von einem anderen Programm verwendet</translation>
    </message>
    <message>
        <source>cannot lock the phone %1: %2</source>
        <translation>das Telefon %1 lässt sich nicht sperren: %2</translation>
    </message>
    <message>
        <source>cannot make a folder for the drives: %1</source>
        <translation>der Ordner für die Laufwerke lässt sich nicht anlegen: %1</translation>
    </message>
</context>
<context>
    <name>PlanPainter</name>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>%L1 km</source>
        <translation>%L1 km</translation>
    </message>
</context>
<context>
    <name>Properties</name>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>it is over 1 MiB</source>
        <translation>die Datei ist größer als 1 MiB</translation>
    </message>
    <message>
        <source>%1: `perms` must be a whole number, such as 255, and is `%2`</source>
        <translation>%1: `perms` muss eine ganze Zahl wie 255 sein, ist aber `%2`</translation>
    </message>
    <message>
        <source>there is no property `%1`; there are: %2</source>
        <translation>es gibt keine Eigenschaft `%1`, sondern nur: %2</translation>
    </message>
    <message>
        <source>`%1` is no value for the property `%2`</source>
        <translation>`%1` ist kein Wert für die Eigenschaft `%2`</translation>
    </message>
</context>
<context>
    <name>Remarks</name>
    <message>
        <source>%1: %2: %3 more
</source>
        <translation>%1: %2: %3 weitere
</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>übersprungen</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
</context>
<context>
    <name>ScriptLoader</name>
    <message>
        <source>cannot read %1: it is a folder</source>
        <translation>%1 lässt sich nicht lesen: Es ist ein Ordner</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>%1 is damaged or cannot be written, so settings are not kept.</source>
        <translation>%1 ist beschädigt oder nicht beschreibbar, daher werden Einstellungen nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is from a later version of the IDE, so settings are not kept.</source>
        <translation>%1 stammt von einer neueren Version der IDE, daher werden Einstellungen nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>SymbolText</name>
    <message>
        <source>local variable</source>
        <translation>lokale Variable</translation>
    </message>
    <message>
        <source>global variable</source>
        <translation>globale Variable</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Needs %1.</source>
        <translation>Braucht %1.</translation>
    </message>
    <message>
        <source>May need %1.</source>
        <translation>Braucht eventuell %1.</translation>
    </message>
    <message>
        <source>field</source>
        <translation>Feld</translation>
    </message>
</context>
<context>
    <name>TextFile</name>
    <message>
        <source>cannot open %1: it is no text file</source>
        <translation>%1 lässt sich nicht öffnen: Es ist keine Textdatei</translation>
    </message>
    <message>
        <source>cannot open %1: it is over %2 MiB</source>
        <translation>%1 lässt sich nicht öffnen: Die Datei ist größer als %2 MiB</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>%1 lässt sich nicht speichern: %2</translation>
    </message>
    <message>
        <source>cannot save %1: %2. The whole text is in %3</source>
        <translation>%1 lässt sich nicht speichern: %2. Der ganze Text steht in %3</translation>
    </message>
    <message>
        <source>cannot open %1: it has zero bytes, so it is no text file</source>
        <translation>%1 lässt sich nicht öffnen: Die Datei enthält Nullbytes und ist daher keine Textdatei</translation>
    </message>
    <message>
        <source>cannot open %1: on line %2, %3</source>
        <translation>%1 lässt sich nicht öffnen: Zeile %2: %3</translation>
    </message>
    <message>
        <source>cannot save %1: it is tokenised, so save its listing under another name</source>
        <translation>%1 lässt sich nicht speichern: Die Datei ist tokenisiert; speichern Sie ihr Listing unter einem anderen Namen</translation>
    </message>
</context>
<context>
    <name>Track</name>
    <message>
        <source>a route needs at least one point, and all must be on the globe</source>
        <translation>eine Route braucht mindestens einen Punkt, und alle müssen auf der Erde liegen</translation>
    </message>
    <message>
        <source>the speed must be more than 0 km/h</source>
        <translation>die Geschwindigkeit muss über 0 km/h liegen</translation>
    </message>
</context>
<context>
    <name>UserError</name>
    <message>
        <source>cannot save %1</source>
        <translation>%1 lässt sich nicht speichern</translation>
    </message>
</context>
<context>
    <name>Wait</name>
    <message>
        <source>the end of its sound</source>
        <translation>das Ende seines Tons</translation>
    </message>
    <message>
        <source>an answer to its dialog</source>
        <translation>eine Antwort auf seinen Dialog</translation>
    </message>
    <message>
        <source>a change of cell</source>
        <translation>einen Zellwechsel</translation>
    </message>
    <message>
        <source>a message</source>
        <translation>eine Nachricht</translation>
    </message>
    <message>
        <source>the end of its sleep</source>
        <translation>das Ende seiner Pause</translation>
    </message>
    <message>
        <source>a statement</source>
        <translation>eine Anweisung</translation>
    </message>
    <message>
        <source>the end of its tone</source>
        <translation>das Ende seines Tons</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>eine Taste</translation>
    </message>
    <message>
        <source>a Bluetooth device</source>
        <translation>ein Bluetooth-Gerät</translation>
    </message>
    <message>
        <source>input</source>
        <translation>eine Eingabe</translation>
    </message>
    <message>
        <source>the other side to take what it has written</source>
        <translation>die Abnahme seiner Daten durch die Gegenseite</translation>
    </message>
    <message>
        <source>its next turn</source>
        <translation>seinen nächsten Durchgang</translation>
    </message>
    <message>
        <source>a connection to %1</source>
        <translation>eine Verbindung zu %1</translation>
    </message>
    <message>
        <source>the reboot</source>
        <translation>den Neustart</translation>
    </message>
    <message>
        <source>a key, the pen or a command of its menu</source>
        <translation>eine Taste, den Stift oder einen Befehl seines Menüs</translation>
    </message>
    <message>
        <source>the scripts</source>
        <translation>die Skripte</translation>
    </message>
    <message>
        <source>the end of `sim.wait`</source>
        <translation>das Ende von `sim.wait`</translation>
    </message>
    <message>
        <source>an answer from %1</source>
        <translation>eine Antwort von %1</translation>
    </message>
</context>
<context>
    <name>ZipDepot</name>
    <message>
        <source>cannot write %1: it is no file</source>
        <translation>%1 lässt sich nicht schreiben: Es ist keine Datei</translation>
    </message>
    <message>
        <source>cannot write %1: there is no folder %2</source>
        <translation>%1 lässt sich nicht schreiben: Es gibt keinen Ordner %2</translation>
    </message>
    <message>
        <source>%1 is there, and is no zip archive</source>
        <translation>%1 ist vorhanden, aber kein Zip-Archiv</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Write m scripts, and run them on an emulated phone.</source>
        <translation>m-Skripte schreiben und auf einem emulierten Telefon ausführen.</translation>
    </message>
    <message>
        <source>Files or folders to open.</source>
        <translation>Zu öffnende Dateien oder Ordner.</translation>
    </message>
    <message>
        <source>Keep the phone and the settings in this folder.</source>
        <translation>Das Telefon und die Einstellungen in diesem Ordner speichern.</translation>
    </message>
    <message>
        <source>mshell-ide: there is no display. `mshell run SCRIPT` needs none.
</source>
        <translation>mshell-ide: Es gibt keine Anzeige. `mshell run SKRIPT` braucht keine.
</translation>
    </message>
</context>
<context>
    <name>mshell::ActivityDock</name>
    <message>
        <source>Kind of activity</source>
        <translation>Art der Aktivität</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Search the activity</source>
        <translation>Aktivität durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Activity</source>
        <translation>Aktivität</translation>
    </message>
    <message>
        <source>Messages, cell changes, dialogs, sounds and refused permissions show here.</source>
        <translation>Hier erscheinen Nachrichten, Zellwechsel, Dialoge, Töne und verweigerte Berechtigungen.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Export the Activity</source>
        <translation>Aktivität exportieren</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
</context>
<context>
    <name>mshell::ActivityModel</name>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Dialogs</source>
        <translation>Dialoge</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Töne</translation>
    </message>
    <message>
        <source>Refused permissions</source>
        <translation>Verweigerte Berechtigungen</translation>
    </message>
    <message>
        <source>Scripts</source>
        <translation>Skripte</translation>
    </message>
    <message>
        <source>Phone time</source>
        <translation>Telefonzeit</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>GPS and battery</source>
        <translation>GPS und Akku</translation>
    </message>
</context>
<context>
    <name>mshell::ActivityWatcher</name>
    <message>
        <source>SMS from %1</source>
        <translation>SMS von %1</translation>
    </message>
    <message>
        <source>SMS to %1</source>
        <translation>SMS an %1</translation>
    </message>
    <message>
        <source>%1 was refused a call</source>
        <translation>%1 wurde ein Aufruf verweigert</translation>
    </message>
    <message>
        <source>It needs %1, which the Device panel can grant.</source>
        <translation>Es braucht %1. Das lässt sich im Bereich „Gerät“ erlauben.</translation>
    </message>
    <message>
        <source>%1 has started.</source>
        <translation>%1 wurde gestartet.</translation>
    </message>
    <message>
        <source>No coverage</source>
        <translation>Kein Empfang</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Area %1, network %2/%3 %4, signal %5</source>
        <translation>Gebiet %1, Netz %2/%3 %4, Signal %5</translation>
    </message>
    <message>
        <source>%1 shows a dialog (%2)</source>
        <translation>%1 zeigt einen Dialog (%2)</translation>
    </message>
    <message>
        <source>SMS from %1 waits for coverage</source>
        <translation>SMS von %1 wartet auf Empfang</translation>
    </message>
    <message>
        <source>Dialog confirmed</source>
        <translation>Dialog bestätigt</translation>
    </message>
    <message>
        <source>Dialog cancelled</source>
        <translation>Dialog abgebrochen</translation>
    </message>
    <message>
        <source>Beep of %1 Hz</source>
        <translation>Piepton mit %1 Hz</translation>
    </message>
    <message>
        <source>Dial tones %1</source>
        <translation>Wähltöne %1</translation>
    </message>
    <message>
        <source>Plays %1</source>
        <translation>Spielt %1 ab</translation>
    </message>
    <message>
        <source>Records %1</source>
        <translation>Nimmt %1 auf</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>GPS receiver on</source>
        <translation>GPS-Empfänger ein</translation>
    </message>
    <message>
        <source>GPS receiver off</source>
        <translation>GPS-Empfänger aus</translation>
    </message>
    <message>
        <source>Connected to the GPS receiver</source>
        <translation>Mit dem GPS-Empfänger verbunden</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>Mit %1 verbunden</translation>
    </message>
    <message>
        <source>On the real network</source>
        <translation>Im echten Netzwerk</translation>
    </message>
    <message>
        <source>Played by the scenario</source>
        <translation>Vom Szenario gespielt</translation>
    </message>
    <message>
        <source>No connection to %1</source>
        <translation>Keine Verbindung zu %1</translation>
    </message>
    <message>
        <source>Battery at %1 %</source>
        <translation>Akku bei %1 %</translation>
    </message>
</context>
<context>
    <name>mshell::Application</name>
    <message>
        <source>the document folder has no script %1</source>
        <translation>im Dokumentordner gibt es kein Skript %1</translation>
    </message>
    <message>
        <source>%1 was not started: %2.</source>
        <translation>%1 wurde nicht gestartet: %2.</translation>
    </message>
    <message>
        <source>m keeps its former properties: %1.</source>
        <translation>m behält seine bisherigen Eigenschaften: %1.</translation>
    </message>
    <message>
        <source>m has started.</source>
        <translation>m wurde gestartet.</translation>
    </message>
    <message>
        <source>m has exited.</source>
        <translation>m wurde beendet.</translation>
    </message>
    <message>
        <source>The phone has rebooted. m is not set to start with it.</source>
        <translation>Das Telefon wurde neu gestartet. m ist nicht so eingestellt, dass es mitstartet.</translation>
    </message>
    <message>
        <source>m stays, as its property `keep` asks.</source>
        <translation>m läuft weiter, wie es seine Eigenschaft `keep` verlangt.</translation>
    </message>
    <message>
        <source>A control message was dropped: after its keyword must come run SCRIPT, stop SCRIPT, start, shutdown or status.</source>
        <translation>Eine Steuernachricht wurde verworfen: Auf das Kennwort muss run SKRIPT, stop SKRIPT, start, shutdown oder status folgen.</translation>
    </message>
    <message>
        <source>A script reboots the phone.</source>
        <translation>Ein Skript startet das Telefon neu.</translation>
    </message>
    <message>
        <source>The reboot has failed: %1.</source>
        <translation>Der Neustart ist fehlgeschlagen: %1.</translation>
    </message>
</context>
<context>
    <name>mshell::ApplicationPart</name>
    <message>
        <source>&amp;Properties and Permissions…</source>
        <translation>&amp;Eigenschaften und Berechtigungen…</translation>
    </message>
    <message>
        <source>Re&amp;boot</source>
        <translation>&amp;Neu starten</translation>
    </message>
    <message>
        <source>Run Short of Memor&amp;y</source>
        <translation>&amp;Speichermangel auslösen</translation>
    </message>
    <message>
        <source>The properties cannot be read: %1.</source>
        <translation>Die Eigenschaften lassen sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The phone cannot boot: %1.</source>
        <translation>Das Telefon kann nicht starten: %1.</translation>
    </message>
    <message>
        <source>Allow the &amp;Network</source>
        <translation>Net&amp;zwerk erlauben</translation>
    </message>
    <message>
        <source>Lets scripts connect to servers through this computer&apos;s network</source>
        <translation>Skripte dürfen sich über das Netzwerk dieses Computers mit Servern verbinden</translation>
    </message>
</context>
<context>
    <name>mshell::BasicLanguage</name>
    <message>
        <source>Mobile BASIC programs (*.lis *.bas)</source>
        <translation>Mobile-BASIC-Programme (*.lis *.bas)</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>Type a statement such as PRINT 6*7, a numbered line, or a command such as LIST or RUN.</source>
        <translation>Geben Sie eine Anweisung wie PRINT 6*7, eine nummerierte Zeile oder einen Befehl wie LIST oder RUN ein.</translation>
    </message>
</context>
<context>
    <name>mshell::BreakpointDialog</name>
    <message>
        <source>Breakpoint at %1:%2</source>
        <translation>Haltepunkt bei %1:%2</translation>
    </message>
    <message>
        <source>&amp;Condition</source>
        <translation>&amp;Bedingung</translation>
    </message>
    <message>
        <source>Only if this is true, as in n&gt;10</source>
        <translation>Nur wenn dies wahr ist, etwa n&gt;10</translation>
    </message>
    <message>
        <source>&amp;Hit count</source>
        <translation>&amp;Trefferzahl</translation>
    </message>
    <message>
        <source>Only at these hits</source>
        <translation>Nur bei diesen Treffern</translation>
    </message>
    <message>
        <source>3 is the third hit, &gt;=3 each from then on, and %3 every third.</source>
        <translation>3 ist der dritte Treffer, &gt;=3 jeder ab dem dritten und %3 jeder dritte.</translation>
    </message>
    <message>
        <source>&amp;Log message</source>
        <translation>&amp;Protokollmeldung</translation>
    </message>
    <message>
        <source>In place of pausing, as in n is {n}</source>
        <translation>Statt anzuhalten, etwa: n ist {n}</translation>
    </message>
</context>
<context>
    <name>mshell::Breakpoints</name>
    <message>
        <source>if %1</source>
        <translation>wenn %1</translation>
    </message>
    <message>
        <source>at hit %1</source>
        <translation>bei Treffer %1</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>meldet %1</translation>
    </message>
</context>
<context>
    <name>mshell::BreakpointsDock</name>
    <message>
        <source>Breakpoints</source>
        <translation>Haltepunkte</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
</context>
<context>
    <name>mshell::CallStackDock</name>
    <message>
        <source>Call Stack</source>
        <translation>Aufrufstapel</translation>
    </message>
    <message>
        <source>Script to inspect</source>
        <translation>Zu untersuchendes Skript</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Aufrufstapel</translation>
    </message>
    <message>
        <source>%1, waiting for %2</source>
        <translation>%1, wartet auf %2</translation>
    </message>
</context>
<context>
    <name>mshell::Canvas</name>
    <message>
        <source>a position, size or angle is NaN</source>
        <translation>eine Position, eine Größe oder ein Winkel ist NaN</translation>
    </message>
    <message>
        <source>a text on the canvas has at most %1 characters</source>
        <translation>ein Text auf der Zeichenfläche hat höchstens %1 Zeichen</translation>
    </message>
</context>
<context>
    <name>mshell::CanvasDock</name>
    <message>
        <source>The canvas as drawn so far</source>
        <translation>Die Zeichenfläche, wie bisher gezeichnet</translation>
    </message>
    <message>
        <source>While a script that draws is paused, its canvas shows here.</source>
        <translation>Solange ein zeichnendes Skript angehalten ist, erscheint hier seine Zeichenfläche.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Zeichenfläche</translation>
    </message>
</context>
<context>
    <name>mshell::CellModel</name>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>MCC</source>
        <translation>MCC</translation>
    </message>
    <message>
        <source>MNC</source>
        <translation>MNC</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Betreiber</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>The serving cell</source>
        <translation>Die aktive Zelle</translation>
    </message>
    <message>
        <source>The cell&apos;s id (CID)</source>
        <translation>Kennung der Zelle (CID)</translation>
    </message>
    <message>
        <source>Location area code (LAC)</source>
        <translation>Kennung des Gebiets (LAC)</translation>
    </message>
    <message>
        <source>Mobile country code</source>
        <translation>Mobilfunk-Ländercode</translation>
    </message>
    <message>
        <source>Mobile network code</source>
        <translation>Mobilfunk-Netzcode</translation>
    </message>
    <message>
        <source>The network&apos;s name</source>
        <translation>Der Name des Netzes</translation>
    </message>
    <message>
        <source>Degrees north</source>
        <translation>Grad Nord</translation>
    </message>
    <message>
        <source>Degrees east</source>
        <translation>Grad Ost</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>%1: “%2” is no whole number.</source>
        <translation>%1: „%2“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1: “%2” is no number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>Edit Cell</source>
        <translation>Zelle bearbeiten</translation>
    </message>
</context>
<context>
    <name>mshell::CellStore</name>
    <message>
        <source>there is no cell with the id %1</source>
        <translation>es gibt keine Zelle mit der ID %1</translation>
    </message>
    <message>
        <source>the %1 must be between 0 and %2</source>
        <translation>%1 muss zwischen 0 und %2 liegen</translation>
    </message>
    <message>
        <source>the latitude must be between -90 and 90</source>
        <translation>die Breite muss zwischen -90 und 90 liegen</translation>
    </message>
    <message>
        <source>the longitude must be between -180 and 180</source>
        <translation>die Länge muss zwischen -180 und 180 liegen</translation>
    </message>
    <message>
        <source>the range must be more than 0 metres</source>
        <translation>die Reichweite muss über 0 Meter liegen</translation>
    </message>
    <message>
        <source>network %1/%2 already has a cell %3 in area %4</source>
        <translation>das Netz %1/%2 hat schon eine Zelle %3 im Gebiet %4</translation>
    </message>
</context>
<context>
    <name>mshell::ClockBox</name>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>Sets the clock. Scripts that sleep do not wake earlier.</source>
        <translation>Stellt die Uhr. Schlafende Skripte wachen dadurch nicht früher auf.</translation>
    </message>
    <message>
        <source>Back to the PC&apos;s Time</source>
        <translation>Zurück zur PC-Zeit</translation>
    </message>
    <message>
        <source>Takes the computer&apos;s time and zone</source>
        <translation>Übernimmt Zeit und Zeitzone des Computers</translation>
    </message>
    <message>
        <source>How far to skip</source>
        <translation>Wie weit vorgespult wird</translation>
    </message>
    <message>
        <source>Unit of the skip</source>
        <translation>Einheit beim Vorspulen</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Lets that much time pass. Scripts wake for all that is due on the way.</source>
        <translation>Lässt so viel Zeit vergehen. Skripte wachen für alles auf, was unterwegs fällig wird.</translation>
    </message>
    <message>
        <source>The phone&apos;s calendar ends with the year 9999.</source>
        <translation>Der Kalender des Telefons endet mit dem Jahr 9999.</translation>
    </message>
    <message>
        <source>Outside the calendar</source>
        <translation>Außerhalb des Kalenders</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
</context>
<context>
    <name>mshell::ContactEditor</name>
    <message>
        <source>Change Own Card</source>
        <translation>Eigene Karte ändern</translation>
    </message>
    <message>
        <source>The own card has changed since, and was left as it is.</source>
        <translation>Die eigene Karte wurde inzwischen geändert und daher belassen.</translation>
    </message>
    <message>
        <source>Own card</source>
        <translation>Eigene Karte</translation>
    </message>
    <message>
        <source>This contact is the phone&apos;s owner</source>
        <translation>Diesem Kontakt gehört das Telefon</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Privat</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>Geschäftlich</translation>
    </message>
    <message>
        <source>Neither Home nor Business</source>
        <translation>Weder privat noch geschäftlich</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
</context>
<context>
    <name>mshell::ContactFieldEdit</name>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>JJJJ-MM-TT</translation>
    </message>
    <message>
        <source>Choose the day</source>
        <translation>Tag auswählen</translation>
    </message>
    <message>
        <source>In scripts: %1</source>
        <translation>In Skripten: %1</translation>
    </message>
    <message>
        <source>Not saved yet: a birthday is a day of the calendar, such as 1984-03-27.</source>
        <translation>Noch nicht gespeichert: Ein Geburtstag ist ein Kalendertag wie 1984-03-27.</translation>
    </message>
    <message>
        <source>The phone now has “%1” here. Type on to save your text instead.</source>
        <translation>Im Telefon steht hier jetzt „%1“. Tippen Sie weiter, um stattdessen Ihren Text zu speichern.</translation>
    </message>
</context>
<context>
    <name>mshell::ContactModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
    <message>
        <source>%1 (own card)</source>
        <translation>%1 (eigene Karte)</translation>
    </message>
</context>
<context>
    <name>mshell::ContactPicture</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Choose a Picture…</source>
        <translation>Bild auswählen…</translation>
    </message>
    <message>
        <source>Remove the Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>The field holds data that is no picture</source>
        <translation>Das Feld enthält Daten, die kein Bild sind</translation>
    </message>
    <message>
        <source>Choose a picture, or drop one here</source>
        <translation>Bild auswählen oder hier ablegen</translation>
    </message>
    <message>
        <source>Choose a Picture</source>
        <translation>Bild auswählen</translation>
    </message>
    <message>
        <source>Pictures (*.jpg *.jpeg *.png *.gif *.bmp);;All files (*)</source>
        <translation>Bilder (*.jpg *.jpeg *.png *.gif *.bmp);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture: %2.</source>
        <translation>%1 lässt sich nicht als Bild lesen: %2.</translation>
    </message>
    <message>
        <source>the file is larger than %1 MiB</source>
        <translation>die Datei ist größer als %1 MiB</translation>
    </message>
</context>
<context>
    <name>mshell::ContactStore</name>
    <message>
        <source>the field `%1` cannot hold this value</source>
        <translation>das Feld `%1` kann diesen Wert nicht aufnehmen</translation>
    </message>
    <message>
        <source>there is no contact with the id %1</source>
        <translation>es gibt keinen Kontakt mit der ID %1</translation>
    </message>
    <message>
        <source>at least %1 digits must be compared</source>
        <translation>es müssen mindestens %1 Ziffern verglichen werden</translation>
    </message>
</context>
<context>
    <name>mshell::ContactsPanel</name>
    <message>
        <source>Contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>No contacts. Add one, or drop a vCard or CSV file here.</source>
        <translation>Keine Kontakte. Fügen Sie einen hinzu oder legen Sie hier eine vCard- oder CSV-Datei ab.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Write an SMS from This Contact</source>
        <translation>SMS von diesem Kontakt schreiben</translation>
    </message>
    <message>
        <source>Select a contact to edit it.</source>
        <translation>Wählen Sie einen Kontakt aus, um ihn zu bearbeiten.</translation>
    </message>
    <message>
        <source>This contact has no number.</source>
        <translation>Dieser Kontakt hat keine Nummer.</translation>
    </message>
    <message>
        <source>First select the contact whose picture this is.</source>
        <translation>Wählen Sie zuerst den Kontakt aus, zu dem das Bild gehört.</translation>
    </message>
    <message>
        <source>Add Contact</source>
        <translation>Kontakt hinzufügen</translation>
    </message>
    <message>
        <source>Delete Contact</source>
        <translation>Kontakt löschen</translation>
    </message>
    <message>
        <source>Delete Contacts</source>
        <translation>Kontakte löschen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln contact(s) selected.</source>
        <translation>
            <numerusform>%Ln Kontakt ist ausgewählt.</numerusform>
            <numerusform>%Ln Kontakte sind ausgewählt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::DataPanel</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Wiederholen: %1</translation>
    </message>
</context>
<context>
    <name>mshell::Database</name>
    <message>
        <source>this is not the database of an mShell phone</source>
        <translation>dies ist nicht die Datenbank eines mShell-Telefons</translation>
    </message>
    <message>
        <source>a newer version of mShell wrote this phone (format %1; this one reads up to %2)</source>
        <translation>dieses Telefon stammt von einer neueren Version von mShell (Format %1; diese liest bis %2)</translation>
    </message>
    <message>
        <source>the phone&apos;s database is damaged (%1)</source>
        <translation>die Datenbank des Telefons ist beschädigt (%1)</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>the phone&apos;s database is damaged</source>
        <translation>die Datenbank des Telefons ist beschädigt</translation>
    </message>
    <message>
        <source>another program is using the phone&apos;s database</source>
        <translation>ein anderes Programm verwendet die Datenbank des Telefons</translation>
    </message>
    <message>
        <source>the phone&apos;s database cannot be opened for writing</source>
        <translation>die Datenbank des Telefons lässt sich nicht zum Schreiben öffnen</translation>
    </message>
    <message>
        <source>the disk failed, or has no room left</source>
        <translation>der Datenträger ist defekt oder voll</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>the value is too big to store</source>
        <translation>der Wert ist zum Speichern zu groß</translation>
    </message>
    <message>
        <source>the entry conflicts with another</source>
        <translation>der Eintrag steht im Konflikt mit einem anderen</translation>
    </message>
    <message>
        <source>the phone&apos;s database failed</source>
        <translation>in der Datenbank des Telefons ist ein Fehler aufgetreten</translation>
    </message>
</context>
<context>
    <name>mshell::DebugConsoleDock</name>
    <message>
        <source>Debug Console</source>
        <translation>Debug-Konsole</translation>
    </message>
    <message>
        <source>Debug console&apos;s transcript</source>
        <translation>Verlauf der Debug-Konsole</translation>
    </message>
    <message>
        <source>Evaluate in the chosen frame</source>
        <translation>Im gewählten Aufruf auswerten</translation>
    </message>
    <message>
        <source>Evaluate in %1</source>
        <translation>In %1 auswerten</translation>
    </message>
    <message>
        <source>Pause a script to evaluate in it</source>
        <translation>Halten Sie ein Skript an, um darin auszuwerten</translation>
    </message>
</context>
<context>
    <name>mshell::DebuggedScript</name>
    <message>
        <source>this would wait, and nothing can happen while the phone is paused</source>
        <translation>dies würde warten, aber solange das Telefon angehalten ist, kann nichts geschehen</translation>
    </message>
    <message>
        <source>this had not ended after %1 ms, and was given up</source>
        <translation>dies war nach %1 ms nicht zu Ende und wurde abgebrochen</translation>
    </message>
    <message>
        <source>it gives %1, not true or false</source>
        <translation>das Ergebnis ist %1, nicht true oder false</translation>
    </message>
</context>
<context>
    <name>mshell::Debugger</name>
    <message>
        <source>no script is paused</source>
        <translation>kein Skript ist angehalten</translation>
    </message>
    <message>
        <source>no script with the number %1 is running</source>
        <translation>es läuft kein Skript mit der Nummer %1</translation>
    </message>
    <message>
        <source>%1 has no such frame</source>
        <translation>%1 hat keinen solchen Aufruf</translation>
    </message>
    <message>
        <source>No running script uses this file.</source>
        <translation>Kein laufendes Skript verwendet diese Datei.</translation>
    </message>
    <message>
        <source>There is no code on this line or after it.</source>
        <translation>In dieser Zeile und danach steht kein Code.</translation>
    </message>
    <message>
        <source>The condition `%1` failed: %2</source>
        <translation>Die Bedingung `%1` ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>main code</source>
        <translation>Hauptprogramm</translation>
    </message>
    <message>
        <source>A hit count is written like 3, &gt;=3 or %1, not like `%2`.</source>
        <translation>Eine Trefferzahl schreibt man wie 3, &gt;=3 oder %1, nicht wie `%2`.</translation>
    </message>
</context>
<context>
    <name>mshell::DebuggerPart</name>
    <message>
        <source>The phone goes on.</source>
        <translation>Das Telefon läuft weiter.</translation>
    </message>
    <message>
        <source>&amp;Continue</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>R&amp;estart</source>
        <translation>Ne&amp;u starten</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>Anha&amp;lten</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>&amp;Prozedurschritt</translation>
    </message>
    <message>
        <source>Step &amp;Into</source>
        <translation>&amp;Einzelschritt</translation>
    </message>
    <message>
        <source>Step O&amp;ut</source>
        <translation>&amp;Rücksprung</translation>
    </message>
    <message>
        <source>Run to the Cursor&apos;s &amp;Line</source>
        <translation>&amp;Bis zur Cursorzeile ausführen</translation>
    </message>
    <message>
        <source>Set or Clear a &amp;Breakpoint</source>
        <translation>&amp;Haltepunkt umschalten</translation>
    </message>
    <message>
        <source>Re&amp;move All Breakpoints</source>
        <translation>Alle Haltepunkte lös&amp;chen</translation>
    </message>
    <message>
        <source>&amp;Watch the Selection</source>
        <translation>Aus&amp;wahl überwachen</translation>
    </message>
    <message>
        <source>Pause at U&amp;ncaught Exceptions</source>
        <translation>Be&amp;i nicht gefangenen Ausnahmen anhalten</translation>
    </message>
    <message>
        <source>Pause at Caught E&amp;xceptions</source>
        <translation>Bei &amp;gefangenen Ausnahmen anhalten</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Debuggen</translation>
    </message>
    <message>
        <source>Run the chosen test with breakpoints, and pause where it fails</source>
        <translation>Den gewählten Test mit Haltepunkten ausführen und anhalten, wo er fehlschlägt</translation>
    </message>
    <message>
        <source>%1 is paused at what will end it: %2</source>
        <translation>%1 ist bei dem Fehler angehalten, der es beenden wird: %2</translation>
    </message>
    <message>
        <source>%1 is paused at an exception that it will catch: %2</source>
        <translation>%1 ist bei einer Ausnahme angehalten, die es fangen wird: %2</translation>
    </message>
    <message>
        <source>%1 is paused.</source>
        <translation>%1 ist angehalten.</translation>
    </message>
    <message>
        <source>%1 is paused while it waits for %2.</source>
        <translation>%1 ist angehalten, während es auf %2 wartet.</translation>
    </message>
    <message>
        <source>Edit the Brea&amp;kpoint…</source>
        <translation>Haltepun&amp;kt bearbeiten…</translation>
    </message>
</context>
<context>
    <name>mshell::Delivery</name>
    <message>
        <source>%1 has not answered for %2 seconds</source>
        <translation>%1 antwortet seit %2 Sekunden nicht</translation>
    </message>
    <message>
        <source>%1 has ended unexpectedly</source>
        <translation>%1 wurde unerwartet beendet</translation>
    </message>
    <message>
        <source>cannot start %1: %2</source>
        <translation>%1 lässt sich nicht starten: %2</translation>
    </message>
    <message>
        <source>%1 sets another encoding, on which other scripts may depend</source>
        <translation>%1 stellt eine andere Kodierung ein, von der andere Skripte abhängen können</translation>
    </message>
    <message>
        <source>%1 is there with other content</source>
        <translation>%1 ist mit anderem Inhalt vorhanden</translation>
    </message>
    <message>
        <source>cannot merge %1: it is over 1 MiB</source>
        <translation>%1 lässt sich nicht ergänzen: Die Datei ist größer als 1 MiB</translation>
    </message>
    <message>
        <source>cannot merge %1</source>
        <translation>%1 lässt sich nicht ergänzen</translation>
    </message>
    <message>
        <source>%1 may be incomplete on the handset: export again.</source>
        <translation>%1 ist auf dem Handy möglicherweise unvollständig: Exportieren Sie erneut.</translation>
    </message>
</context>
<context>
    <name>mshell::DestinationPicker</name>
    <message>
        <source>Folder or memory card</source>
        <translation>Ordner oder Speicherkarte</translation>
    </message>
    <message>
        <source>F&amp;older:</source>
        <translation>&amp;Ordner:</translation>
    </message>
    <message>
        <source>The top folder of the card</source>
        <translation>Oberster Ordner</translation>
    </message>
    <message>
        <source>Zip archive</source>
        <translation>Zip-Archiv</translation>
    </message>
    <message>
        <source>Archi&amp;ve:</source>
        <translation>Ar&amp;chiv:</translation>
    </message>
    <message>
        <source>A new or an existing .zip</source>
        <translation>Ein neues oder vorhandenes .zip</translation>
    </message>
    <message>
        <source>Handset, by Bluetooth</source>
        <translation>Handy über Bluetooth</translation>
    </message>
    <message>
        <source>Addre&amp;ss:</source>
        <translation>Adre&amp;sse:</translation>
    </message>
    <message>
        <source>Such as 00:11:22:33:44:55</source>
        <translation>Etwa 00:11:22:33:44:55</translation>
    </message>
    <message>
        <source>Handset, by USB</source>
        <translation>Handy über USB</translation>
    </message>
    <message>
        <source>&amp;Interface:</source>
        <translation>&amp;Schnittstelle:</translation>
    </message>
    <message>
        <source>Its number: 0 is the first</source>
        <translation>Ihre Nummer: 0 ist die erste</translation>
    </message>
    <message>
        <source>Handset, by TCP</source>
        <translation>Handy über TCP</translation>
    </message>
    <message>
        <source>&amp;Host:</source>
        <translation>H&amp;ost:</translation>
    </message>
    <message>
        <source>HOST or HOST:PORT</source>
        <translation>HOST oder HOST:PORT</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen…</translation>
    </message>
    <message>
        <source>C: (phone memory)</source>
        <translation>C: (Telefonspeicher)</translation>
    </message>
    <message>
        <source>D:</source>
        <translation>D:</translation>
    </message>
    <message>
        <source>E: (memory card)</source>
        <translation>E: (Speicherkarte)</translation>
    </message>
    <message>
        <source>Send &amp;to:</source>
        <translation>Senden &amp;an:</translation>
    </message>
    <message>
        <source>&amp;Card:</source>
        <translation>&amp;Karte:</translation>
    </message>
    <message>
        <source>&amp;Drive:</source>
        <translation>&amp;Laufwerk:</translation>
    </message>
    <message>
        <source>Kind of destination</source>
        <translation>Art des Ziels</translation>
    </message>
    <message>
        <source>Removable drives</source>
        <translation>Wechseldatenträger</translation>
    </message>
    <message>
        <source>Drive of the handset</source>
        <translation>Laufwerk des Handys</translation>
    </message>
    <message>
        <source>%1 (%2 free)</source>
        <translation>%1 (%2 frei)</translation>
    </message>
    <message>
        <source>Choose a removable drive</source>
        <translation>Wechseldatenträger auswählen</translation>
    </message>
    <message>
        <source>No removable drive is mounted</source>
        <translation>Kein Wechseldatenträger ist eingehängt</translation>
    </message>
    <message>
        <source>Export to a Folder</source>
        <translation>In einen Ordner exportieren</translation>
    </message>
    <message>
        <source>Export to an Archive</source>
        <translation>In ein Archiv exportieren</translation>
    </message>
    <message>
        <source>Zip archives (*.zip)</source>
        <translation>Zip-Archive (*.zip)</translation>
    </message>
</context>
<context>
    <name>mshell::DeviceBox</name>
    <message>
        <source>Nothing was changed: %1.</source>
        <translation>Es wurde nichts geändert: %1.</translation>
    </message>
</context>
<context>
    <name>mshell::Dialog</name>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
</context>
<context>
    <name>mshell::DiskBar</name>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Neu laden</translation>
    </message>
    <message>
        <source>C&amp;lose the Tab</source>
        <translation>Tab sch&amp;ließen</translation>
    </message>
    <message>
        <source>Take the other program&apos;s version. Undo brings yours back.</source>
        <translation>Übernimmt die Fassung des anderen Programms. „Rückgängig“ holt Ihre zurück.</translation>
    </message>
    <message>
        <source>%1 has been deleted or moved.</source>
        <translation>%1 wurde gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Ein anderes Programm hat %1 geändert.</translation>
    </message>
    <message>
        <source>&amp;Save It Again</source>
        <translation>Erneut &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Save Mine over It</source>
        <translation>Mit meiner Fassung über&amp;schreiben</translation>
    </message>
</context>
<context>
    <name>mshell::DriveBrowser</name>
    <message>
        <source>Directory on the phone</source>
        <translation>Verzeichnis auf dem Telefon</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>Files on the phone</source>
        <translation>Dateien auf dem Telefon</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>New Folder…</source>
        <translation>Neuer Ordner…</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Save to the Computer…</source>
        <translation>Auf dem Computer speichern…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>That cannot be done: %1.</source>
        <translation>Das ist nicht möglich: %1.</translation>
    </message>
    <message>
        <source>%1 is there already. Replace it?</source>
        <translation>%1 ist schon vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Open a drive first, to say where the files go.</source>
        <translation>Öffnen Sie zuerst das Laufwerk, auf das die Dateien sollen.</translation>
    </message>
    <message>
        <source>Add Files to the Phone</source>
        <translation>Dateien zum Telefon hinzufügen</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Save to the Computer</source>
        <translation>Auf dem Computer speichern</translation>
    </message>
    <message>
        <source>Delete %1 for good?</source>
        <translation>%1 endgültig löschen?</translation>
    </message>
    <message>
        <source>This is your project&apos;s folder on the computer, %1.</source>
        <translation>Dies ist Ihr Projektordner auf dem Computer, %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) are there already, such as %1. Replace them?</source>
        <translation>
            <numerusform>%Ln Datei ist schon vorhanden: %1. Ersetzen?</numerusform>
            <numerusform>%Ln Dateien sind schon vorhanden, etwa %1. Ersetzen?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln item(s) for good?</source>
        <translation>
            <numerusform>%Ln Eintrag endgültig löschen?</numerusform>
            <numerusform>Diese %Ln Einträge endgültig löschen?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::DriveModel</name>
    <message>
        <source>there is no directory %1</source>
        <translation>es gibt kein Verzeichnis %1</translation>
    </message>
    <message>
        <source>%1 (project)</source>
        <translation>%1 (Projekt)</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
</context>
<context>
    <name>mshell::EditHistory</name>
    <message>
        <source>Nothing was changed: %1.</source>
        <translation>Es wurde nichts geändert: %1.</translation>
    </message>
    <message>
        <source>What a script or an import has changed since that edit was left as it is.</source>
        <translation>Was ein Skript oder ein Import seit dieser Änderung verändert hat, wurde belassen.</translation>
    </message>
</context>
<context>
    <name>mshell::Editor</name>
    <message>
        <source>Script editor</source>
        <translation>Skripteditor</translation>
    </message>
    <message>
        <source>untitled.m</source>
        <translation>unbenannt.m</translation>
    </message>
    <message>
        <source>Completions</source>
        <translation>Vervollständigungen</translation>
    </message>
    <message>
        <source>No line number is free here. Edit &gt; Renumber makes room.</source>
        <translation>Hier ist keine Zeilennummer frei. „Bearbeiten &gt; Neu nummerieren“ schafft Platz.</translation>
    </message>
</context>
<context>
    <name>mshell::EditorMargin</name>
    <message>
        <source>&amp;Remove Breakpoint</source>
        <translation>Haltepunkt &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Add Breakpoint</source>
        <translation>Haltepunkt &amp;setzen</translation>
    </message>
    <message>
        <source>&amp;Condition, Hit Count or Log Message…</source>
        <translation>&amp;Bedingung, Trefferzahl oder Protokollmeldung…</translation>
    </message>
    <message>
        <source>&amp;Disable Breakpoint</source>
        <translation>Haltepunkt &amp;deaktivieren</translation>
    </message>
    <message>
        <source>&amp;Enable Breakpoint</source>
        <translation>Haltepunkt &amp;aktivieren</translation>
    </message>
</context>
<context>
    <name>mshell::EditorPart</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Auss&amp;chneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>F&amp;ormatieren</translation>
    </message>
    <message>
        <source>&amp;Suggest Completions</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>Sho&amp;w Parameters</source>
        <translation>&amp;Parameter anzeigen</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;Down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Du&amp;plicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Fol&amp;ding</source>
        <translation>Fa&amp;ltung</translation>
    </message>
    <message>
        <source>&amp;Fold</source>
        <translation>&amp;Einklappen</translation>
    </message>
    <message>
        <source>&amp;Unfold</source>
        <translation>&amp;Ausklappen</translation>
    </message>
    <message>
        <source>Fold or Unfold &amp;All</source>
        <translation>A&amp;lles ein- oder ausklappen</translation>
    </message>
    <message>
        <source>&amp;Jump</source>
        <translation>Sprin&amp;gen</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Zur &amp;Definition</translation>
    </message>
    <message>
        <source>Go to &amp;Matching Bracket or Word</source>
        <translation>Zum &amp;Gegenstück der Klammer oder des Worts</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Nächstes Problem</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>Vorheriges &amp;Problem</translation>
    </message>
    <message>
        <source>&amp;Library Reference</source>
        <translation>&amp;Bibliotheksreferenz</translation>
    </message>
    <message>
        <source>Text Si&amp;ze</source>
        <translation>Schri&amp;ftgröße</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Größer</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Kleiner</translation>
    </message>
    <message>
        <source>&amp;Normal</source>
        <translation>&amp;Normal</translation>
    </message>
    <message>
        <source>Line %1, Column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Cannot format, because of line %1: %2</source>
        <translation>Formatieren ist wegen Zeile %1 nicht möglich: %2</translation>
    </message>
    <message>
        <source>It is formatted already.</source>
        <translation>Die Datei ist schon formatiert.</translation>
    </message>
    <message>
        <source>Formatted.</source>
        <translation>Formatiert.</translation>
    </message>
    <message>
        <source>Renum&amp;ber…</source>
        <translation>Neu n&amp;ummerieren…</translation>
    </message>
</context>
<context>
    <name>mshell::EditorTabs</name>
    <message>
        <source>Open files</source>
        <translation>Geöffnete Dateien</translation>
    </message>
    <message>
        <source>%1 — %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>%1.

Open it as Windows-1252, which shows and keeps every byte?</source>
        <translation>%1.

Als Windows-1252 öffnen? So wird jedes Byte angezeigt und bleibt erhalten.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Another program has changed %1. Replace its changes with your version?</source>
        <translation>Ein anderes Programm hat %1 geändert. Seine Änderungen durch Ihre Fassung ersetzen?</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>%1 has unsaved changes in another tab. Close that first.</source>
        <translation>%1 hat in einem anderen Tab ungespeicherte Änderungen. Schließen Sie zuerst diesen.</translation>
    </message>
    <message>
        <source>%1 cannot be saved in its encoding: on line %2, %3.

Save it as UTF-8 instead?</source>
        <translation>%1 lässt sich in seiner Kodierung nicht speichern: Zeile %2: %3.

Stattdessen als UTF-8 speichern?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>%1 has been deleted. Save it again?</source>
        <translation>%1 wurde gelöscht. Erneut speichern?</translation>
    </message>
    <message>
        <source>Scripts in any language (%1);;%2;;All files (*)</source>
        <translation>Skripte in jeder Sprache (%1);;%2;;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save the Listing As</source>
        <translation>Listing speichern unter</translation>
    </message>
</context>
<context>
    <name>mshell::ExportDialog</name>
    <message>
        <source>Export %1</source>
        <translation>%1 exportieren</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Choose where it goes.</source>
        <translation>Wählen Sie das Ziel.</translation>
    </message>
    <message>
        <source>It cannot be exported until the errors are mended.</source>
        <translation>Der Export ist erst möglich, wenn die Fehler behoben sind.</translation>
    </message>
    <message>
        <source>Export looks at the handset first, and asks before it replaces a file.</source>
        <translation>Der Export sieht zuerst auf dem Handy nach und fragt, bevor er eine Datei ersetzt.</translation>
    </message>
    <message>
        <source>Ready to export to %1.</source>
        <translation>Bereit zum Export nach %1.</translation>
    </message>
    <message>
        <source>Export asks before it replaces what is there.</source>
        <translation>Der Export fragt, bevor er Vorhandenes ersetzt.</translation>
    </message>
    <message>
        <source>Looking at %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Replace these files at %1?

%2</source>
        <translation>Diese Dateien in %1 ersetzen?

%2</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>The export was cancelled. %1</source>
        <translation>Der Export wurde abgebrochen. %1</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
</context>
<context>
    <name>mshell::ExportForm</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Version of m</source>
        <translation>Version von m</translation>
    </message>
    <message>
        <source>Encoding of the sources</source>
        <translation>Kodierung der Quelltexte</translation>
    </message>
    <message>
        <source>&amp;Grant the permissions that it needs</source>
        <translation>Nötige &amp;Berechtigungen erteilen</translation>
    </message>
    <message>
        <source>Also those that it on&amp;ly may need</source>
        <translation>A&amp;uch die nur eventuell nötigen</translation>
    </message>
    <message>
        <source>Start it &amp;with the phone</source>
        <translation>Mit dem &amp;Telefon starten</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Zusatzdateien</translation>
    </message>
    <message>
        <source>Whichever it needs</source>
        <translation>Was das Skript braucht</translation>
    </message>
    <message>
        <source>m %1</source>
        <translation>m %1</translation>
    </message>
    <message>
        <source>UTF-8 with byte-order mark</source>
        <translation>UTF-8 mit BOM</translation>
    </message>
    <message>
        <source>UTF-8</source>
        <translation>UTF-8</translation>
    </message>
    <message>
        <source>UTF-16LE</source>
        <translation>UTF-16LE</translation>
    </message>
    <message>
        <source>UTF-16BE</source>
        <translation>UTF-16BE</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>&amp;Model:</source>
        <translation>&amp;Modell:</translation>
    </message>
    <message>
        <source>&amp;Runs:</source>
        <translation>&amp;Version:</translation>
    </message>
    <message>
        <source>E&amp;ncoding:</source>
        <translation>Kod&amp;ierung:</translation>
    </message>
    <message>
        <source>Properties (mShell.prp)</source>
        <translation>Eigenschaften (mShell.prp)</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>Dateie&amp;n…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Ordne&amp;r…</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Its own</source>
        <translation>Seine eigene</translation>
    </message>
</context>
<context>
    <name>mshell::ExportPart</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export to a P&amp;hone…</source>
        <translation>Auf ein Telefon ex&amp;portieren…</translation>
    </message>
</context>
<context>
    <name>mshell::ExportPreview</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Problems and permissions</source>
        <translation>Probleme und Berechtigungen</translation>
    </message>
    <message>
        <source>Files for doc&amp;uments\mShell</source>
        <translation>Dateien &amp;für documents\mShell</translation>
    </message>
    <message>
        <source>&amp;Problems and permissions</source>
        <translation>&amp;Probleme und Berechtigungen</translation>
    </message>
    <message>
        <source>leave out</source>
        <translation>weglassen</translation>
    </message>
    <message>
        <source>for %1</source>
        <translation>für %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>It needs no permission.</source>
        <translation>Es braucht keine Berechtigung.</translation>
    </message>
    <message>
        <source>mShell.prp will have: %1</source>
        <translation>In mShell.prp wird stehen: %1</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Es braucht %1.</translation>
    </message>
</context>
<context>
    <name>mshell::Field</name>
    <message>
        <source>the field &quot;%1&quot; has nothing to choose from</source>
        <translation>das Feld „%1“ hat nichts zur Auswahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was entered, which is no number</source>
        <translation>eingegeben wurde „%1“, und das ist keine Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a caption, and cannot be edited</source>
        <translation>„%1“ ist eine Beschriftung und lässt sich nicht bearbeiten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes true or false</source>
        <translation>„%1“ erwartet true oder false</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no option &quot;%2&quot;; it has %3</source>
        <translation>„%1“ hat keine Option „%2“, sondern %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a number, not &quot;%2&quot;</source>
        <translation>„%1“ erwartet eine Zahl, nicht „%2“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a text</source>
        <translation>„%1“ erwartet einen Text</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes %2, not &quot;%3&quot;</source>
        <translation>„%1“ erwartet %2, nicht „%3“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a single line</source>
        <translation>„%1“ erwartet eine einzelne Zeile</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes at most %2 characters</source>
        <translation>„%1“ erwartet höchstens %2 Zeichen</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a phone number</source>
        <translation>eine Telefonnummer</translation>
    </message>
    <message>
        <source>an address with no blanks</source>
        <translation>eine Adresse ohne Leerzeichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; only shows a value, and cannot be moved</source>
        <translation>„%1“ zeigt nur einen Wert an und lässt sich nicht verstellen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a whole number from %2, not &quot;%3&quot;</source>
        <translation>„%1“ erwartet eine ganze Zahl (%2), nicht „%3“</translation>
    </message>
</context>
<context>
    <name>mshell::FilesDock</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Open a folder to see its files here.</source>
        <translation>Öffnen Sie einen Ordner, um hier seine Dateien zu sehen.</translation>
    </message>
    <message>
        <source>Open Folder…</source>
        <translation>Ordner öffnen…</translation>
    </message>
    <message>
        <source>The project&apos;s files</source>
        <translation>Die Dateien des Projekts</translation>
    </message>
    <message>
        <source>New &amp;File…</source>
        <translation>Neue &amp;Datei…</translation>
    </message>
    <message>
        <source>New F&amp;older…</source>
        <translation>Neuer &amp;Ordner…</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>Move to &amp;Trash</source>
        <translation>In den &amp;Papierkorb verschieben</translation>
    </message>
    <message>
        <source>&amp;Copy the Path</source>
        <translation>Pfad &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Show in the File Manager</source>
        <translation>Im Datei&amp;manager anzeigen</translation>
    </message>
    <message>
        <source>New File</source>
        <translation>Neue Datei</translation>
    </message>
    <message>
        <source>cannot make %1: %2</source>
        <translation>%1 lässt sich nicht anlegen: %2</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Close the tab %1 first.</source>
        <translation>Schließen Sie zuerst den Tab %1.</translation>
    </message>
    <message>
        <source>cannot rename %1: %2</source>
        <translation>%1 lässt sich nicht umbenennen: %2</translation>
    </message>
    <message>
        <source>Move the folder %1 and all in it to the trash?</source>
        <translation>Den Ordner %1 samt Inhalt in den Papierkorb verschieben?</translation>
    </message>
    <message>
        <source>Move %1 to the trash?</source>
        <translation>%1 in den Papierkorb verschieben?</translation>
    </message>
    <message>
        <source>cannot move %1 to the trash: %2</source>
        <translation>%1 lässt sich nicht in den Papierkorb verschieben: %2</translation>
    </message>
</context>
<context>
    <name>mshell::FindBar</name>
    <message>
        <source>Previous match (Shift+F3)</source>
        <translation>Vorheriger Treffer (Umschalt+F3)</translation>
    </message>
    <message>
        <source>Next match (F3)</source>
        <translation>Nächster Treffer (F3)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace &amp;All</source>
        <translation>Alle &amp;ersetzen</translation>
    </message>
    <message>
        <source>At most %L1 matches can be replaced</source>
        <translation>Höchstens %L1 Treffer lassen sich ersetzen</translation>
    </message>
    <message>
        <source>%L1 replaced</source>
        <translation>%L1 ersetzt</translation>
    </message>
    <message>
        <source>over %L1</source>
        <translation>über %L1</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>%L1 of %2</source>
        <translation>%L1 von %2</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
</context>
<context>
    <name>mshell::FolderReplace</name>
    <message>
        <source>cannot save %1: on line %2, %3</source>
        <translation>%1 lässt sich nicht speichern: Zeile %2: %3</translation>
    </message>
    <message>
        <source>a tab has been closed in the meantime</source>
        <translation>inzwischen wurde ein Tab geschlossen</translation>
    </message>
    <message>
        <source>%1 has changed in the meantime</source>
        <translation>%1 wurde inzwischen geändert</translation>
    </message>
</context>
<context>
    <name>mshell::FolderSearch</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
</context>
<context>
    <name>mshell::FolderStore</name>
    <message>
        <source>a folder&apos;s name is one line of 1 to %1 characters</source>
        <translation>der Name eines Ordners ist eine Zeile mit 1 bis %1 Zeichen</translation>
    </message>
    <message>
        <source>there is a folder named %1 already</source>
        <translation>es gibt schon einen Ordner namens %1</translation>
    </message>
    <message>
        <source>a phone may have %1 folders of its own</source>
        <translation>ein Telefon darf %1 eigene Ordner haben</translation>
    </message>
    <message>
        <source>the folder %1 holds messages</source>
        <translation>der Ordner %1 enthält Nachrichten</translation>
    </message>
    <message>
        <source>there is no such message folder</source>
        <translation>diesen Nachrichtenordner gibt es nicht</translation>
    </message>
</context>
<context>
    <name>mshell::FormDialog</name>
    <message>
        <source>the form has no field &quot;%1&quot; to edit; it shows %2</source>
        <translation>das Formular hat kein bearbeitbares Feld „%1“; es zeigt %2</translation>
    </message>
    <message>
        <source>the open dialog is a form, which takes values by label; it shows %1</source>
        <translation>der offene Dialog ist ein Formular, das Werte nach Beschriftung erwartet; es zeigt %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes a number, not &quot;%2&quot;</source>
        <translation>„%1“ erwartet eine Zahl, nicht „%2“</translation>
    </message>
</context>
<context>
    <name>mshell::FormatStatus</name>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 mit BOM</translation>
    </message>
    <message>
        <source>%1 without BOM</source>
        <translation>%1 ohne BOM</translation>
    </message>
    <message>
        <source>Encodin&amp;g</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>L&amp;ine Ends</source>
        <translation>Ze&amp;ilenenden</translation>
    </message>
    <message>
        <source>The file&apos;s encoding</source>
        <translation>Die Kodierung der Datei</translation>
    </message>
    <message>
        <source>The file&apos;s line ends</source>
        <translation>Die Zeilenenden der Datei</translation>
    </message>
    <message>
        <source>Save as %1</source>
        <translation>Als %1 speichern</translation>
    </message>
    <message>
        <source>Read Again as %1</source>
        <translation>Als %1 neu lesen</translation>
    </message>
    <message>
        <source>LF (Linux, macOS)</source>
        <translation>LF (Linux, macOS)</translation>
    </message>
    <message>
        <source>CR LF (Windows, Symbian)</source>
        <translation>CR LF (Windows, Symbian)</translation>
    </message>
    <message>
        <source>CR (classic Mac OS)</source>
        <translation>CR (klassisches Mac OS)</translation>
    </message>
    <message>
        <source>Reading %1 again gives up your changes to it.</source>
        <translation>Wenn %1 neu gelesen wird, gehen Ihre Änderungen daran verloren.</translation>
    </message>
    <message>
        <source>Mixed line ends</source>
        <translation>Gemischte Zeilenenden</translation>
    </message>
    <message>
        <source>Tokenised</source>
        <translation>Tokenisiert</translation>
    </message>
</context>
<context>
    <name>mshell::Frame</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Aus&amp;führen</translation>
    </message>
    <message>
        <source>&amp;Phone</source>
        <translation>&amp;Telefon</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Dar&amp;k Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;Title Bars, to Move and Close Docks</source>
        <translation>&amp;Titelleisten zum Verschieben und Schließen der Bereiche</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>mshell::GpsReceiver</name>
    <message>
        <source>the GPS receiver</source>
        <translation>GPS-Empfänger</translation>
    </message>
    <message>
        <source>it was switched off</source>
        <translation>er wurde ausgeschaltet</translation>
    </message>
    <message>
        <source>the GPS receiver is switched off</source>
        <translation>der GPS-Empfänger ist ausgeschaltet</translation>
    </message>
</context>
<context>
    <name>mshell::HelpPart</name>
    <message>
        <source>&amp;First Steps</source>
        <translation>&amp;Erste Schritte (englisch)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
</context>
<context>
    <name>mshell::Icon</name>
    <message>
        <source>row %1 has %2 pixels, but row 0 has %3</source>
        <translation>Zeile %1 hat %2 Pixel, Zeile 0 aber %3</translation>
    </message>
    <message>
        <source>the mask must be as wide and as high as the picture</source>
        <translation>die Maske muss so breit und so hoch sein wie das Bild</translation>
    </message>
</context>
<context>
    <name>mshell::IdentityBox</name>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>IMEI</source>
        <translation>IMEI</translation>
    </message>
    <message>
        <source>IMSI</source>
        <translation>IMSI</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Zurücksetzen…</translation>
    </message>
    <message>
        <source>Reset the phone</source>
        <translation>Telefon zurücksetzen</translation>
    </message>
    <message>
        <source>What scripts read as gsm.%1</source>
        <translation>Was Skripte als gsm.%1 lesen</translation>
    </message>
    <message>
        <source>Reset the Phone</source>
        <translation>Telefon zurücksetzen</translation>
    </message>
    <message>
        <source>Erase all that is on the phone?</source>
        <translation>Alles auf dem Telefon löschen?</translation>
    </message>
    <message>
        <source>Scripts are stopped. Contacts, messages, cells, the route, settings and the files on the phone&apos;s drives are lost for good. Your project&apos;s folder is not touched.</source>
        <translation>Skripte werden gestoppt. Kontakte, Nachrichten, Zellen, die Route, Einstellungen und die Dateien auf den Laufwerken des Telefons gehen endgültig verloren. Ihr Projektordner bleibt unberührt.</translation>
    </message>
    <message>
        <source>Reset to an &amp;Empty Phone</source>
        <translation>Auf &amp;leeres Telefon zurücksetzen</translation>
    </message>
    <message>
        <source>Reset to the &amp;Sample Phone</source>
        <translation>Auf &amp;Beispieltelefon zurücksetzen</translation>
    </message>
    <message>
        <source>The reset did not get through: %1</source>
        <translation>Das Zurücksetzen ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Akku</translation>
    </message>
    <message>
        <source>What scripts read from device.battery</source>
        <translation>Was Skripte von device.battery erhalten</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
</context>
<context>
    <name>mshell::ImageFile</name>
    <message>
        <source>the file is no BMP, GIF, JPEG or PNG picture</source>
        <translation>die Datei ist kein BMP-, GIF-, JPEG- oder PNG-Bild</translation>
    </message>
    <message>
        <source>a picture cannot have %1 by %2 pixels</source>
        <translation>ein Bild kann nicht %1 mal %2 Pixel haben</translation>
    </message>
    <message>
        <source>%1 by %2 pixels are too many: a picture has at most %3 a side and %4 in all</source>
        <translation>%1 mal %2 Pixel sind zu viele: Ein Bild hat höchstens %3 je Seite und %4 insgesamt</translation>
    </message>
    <message>
        <source>the name of a picture must end in .gif, .jpg or .png</source>
        <translation>der Name eines Bilds muss auf .gif, .jpg oder .png enden</translation>
    </message>
    <message>
        <source>the picture could not be encoded</source>
        <translation>das Bild ließ sich nicht kodieren</translation>
    </message>
    <message>
        <source>the picture is damaged</source>
        <translation>das Bild ist beschädigt</translation>
    </message>
</context>
<context>
    <name>mshell::Internet</name>
    <message>
        <source>the phone has lost coverage</source>
        <translation>das Telefon hat den Empfang verloren</translation>
    </message>
    <message>
        <source>the real network is no longer allowed</source>
        <translation>das echte Netzwerk ist nicht mehr erlaubt</translation>
    </message>
    <message>
        <source>the phone has no coverage</source>
        <translation>das Telefon hat keinen Empfang</translation>
    </message>
    <message>
        <source>no scenario serves it, and the real network needs --allow-network, or Allow the Network in the IDE&apos;s Phone menu</source>
        <translation>kein Szenario bedient die Verbindung, und das echte Netzwerk braucht --allow-network oder in der IDE „Netzwerk erlauben“ im Menü „Telefon“</translation>
    </message>
    <message>
        <source>each `sim.serve` takes one connection, and none is left</source>
        <translation>jedes `sim.serve` nimmt eine Verbindung an, und keines ist übrig</translation>
    </message>
    <message>
        <source>the plugin lib/mshell/network cannot be loaded: %1</source>
        <translation>das Plugin lib/mshell/network lässt sich nicht laden: %1</translation>
    </message>
    <message>
        <source>the phone</source>
        <translation>Telefon</translation>
    </message>
</context>
<context>
    <name>mshell::LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache (Language)</translation>
    </message>
    <message>
        <source>The language changes when the IDE starts again.</source>
        <translation>Die Sprache wechselt beim nächsten Start der IDE.</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
</context>
<context>
    <name>mshell::ListDialog</name>
    <message>
        <source>the list has no item %1 to select</source>
        <translation>die Liste hat keinen Eintrag %1 zum Auswählen</translation>
    </message>
    <message>
        <source>the open dialog is a list, which takes an array of indices; it has %1</source>
        <translation>der offene Dialog ist eine Liste, die ein Array von Indizes erwartet; sie enthält %1</translation>
    </message>
    <message>
        <source>the list has no item %1; counting from 0, it has %2</source>
        <translation>die Liste hat keinen Eintrag %1; ab 0 gezählt enthält sie %2</translation>
    </message>
    <message>
        <source>this list takes exactly one index; it has %1</source>
        <translation>diese Liste erwartet genau einen Index; sie enthält %1</translation>
    </message>
</context>
<context>
    <name>mshell::MLanguage</name>
    <message>
        <source>m scripts and modules (*.m *.mm)</source>
        <translation>m-Skripte und -Module (*.m *.mm)</translation>
    </message>
    <message>
        <source>Type an expression such as 6*7, a statement, or a command such as dir.</source>
        <translation>Geben Sie einen Ausdruck wie 6*7, eine Anweisung oder einen Befehl wie dir ein.</translation>
    </message>
</context>
<context>
    <name>mshell::MainWindow</name>
    <message>
        <source>Press F5 to run the script.</source>
        <translation>F5 führt das Skript aus.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>Über &amp;mShell IDE</translation>
    </message>
    <message>
        <source>About mShell IDE</source>
        <translation>Über mShell IDE</translation>
    </message>
    <message>
        <source>mShell IDE %1

Write m scripts, and run them on an emulated phone.</source>
        <translation>mShell IDE %1

m-Skripte schreiben und auf einem emulierten Telefon ausführen.</translation>
    </message>
    <message>
        <source>%1[*] — mShell IDE</source>
        <translation>%1[*] – mShell IDE</translation>
    </message>
</context>
<context>
    <name>mshell::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Inhalt</translation>
    </message>
</context>
<context>
    <name>mshell::MessageDelegate</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>mshell::MessageFolders</name>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>&amp;New Folder…</source>
        <translation>&amp;Neuer Ordner…</translation>
    </message>
    <message>
        <source>&amp;Rename Folder…</source>
        <translation>Ordner &amp;umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Delete Folder and Its Messages</source>
        <translation>Ordner samt Nachrichten &amp;löschen</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Make, rename or delete a folder</source>
        <translation>Einen Ordner anlegen, umbenennen oder löschen</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>Entwürfe</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>My folders</source>
        <translation>Eigene Ordner</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Neuer Ordner</translation>
    </message>
    <message>
        <source>Rename Folder</source>
        <translation>Ordner umbenennen</translation>
    </message>
    <message>
        <source>Delete Folder</source>
        <translation>Ordner löschen</translation>
    </message>
    <message>
        <source>Move Message</source>
        <translation>Nachricht verschieben</translation>
    </message>
    <message>
        <source>Move Messages</source>
        <translation>Nachrichten verschieben</translation>
    </message>
</context>
<context>
    <name>mshell::MessageModel</name>
    <message>
        <source>From / To</source>
        <translation>Von / An</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>Ungelesen</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>An %1</translation>
    </message>
    <message>
        <source>Draft for %1</source>
        <translation>Entwurf für %1</translation>
    </message>
    <message>
        <source>Not yet sent to %1</source>
        <translation>Noch nicht an %1 gesendet</translation>
    </message>
    <message>
        <source>From %1, %2</source>
        <translation>Von %1, %2</translation>
    </message>
    <message>
        <source>To %1, %2</source>
        <translation>An %1, %2</translation>
    </message>
    <message>
        <source>Edit Message</source>
        <translation>Nachricht bearbeiten</translation>
    </message>
    <message numerus="yes">
        <source>, %n part(s) of %1-bit text</source>
        <translation>
            <numerusform>, %n Teil mit %1-Bit-Text</numerusform>
            <numerusform>, %n Teile mit %1-Bit-Text</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::MessageStore</name>
    <message>
        <source>there is no message with the id %1</source>
        <translation>es gibt keine Nachricht mit der ID %1</translation>
    </message>
    <message>
        <source>there is no such message folder</source>
        <translation>diesen Nachrichtenordner gibt es nicht</translation>
    </message>
</context>
<context>
    <name>mshell::MessagesPanel</name>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>No messages. Send one to the phone, or drop an SMS backup here.</source>
        <translation>Keine Nachrichten. Senden Sie eine an das Telefon oder legen Sie hier eine SMS-Sicherung ab.</translation>
    </message>
    <message>
        <source>Mark as Read</source>
        <translation>Als gelesen markieren</translation>
    </message>
    <message>
        <source>Mark as Unread</source>
        <translation>Als ungelesen markieren</translation>
    </message>
    <message>
        <source>Copy Text</source>
        <translation>Text kopieren</translation>
    </message>
    <message>
        <source>Write Another from This Number</source>
        <translation>Weitere von dieser Nummer schreiben</translation>
    </message>
    <message>
        <source>Add Message</source>
        <translation>Nachricht hinzufügen</translation>
    </message>
    <message>
        <source>Delete Message</source>
        <translation>Nachricht löschen</translation>
    </message>
    <message>
        <source>Delete Messages</source>
        <translation>Nachrichten löschen</translation>
    </message>
    <message>
        <source>Move To</source>
        <translation>Verschieben nach</translation>
    </message>
</context>
<context>
    <name>mshell::ModelChooser</name>
    <message>
        <source>Phone model</source>
        <translation>Telefonmodell</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Anderes…</translation>
    </message>
    <message>
        <source>A Skin&apos;s Folder</source>
        <translation>Ordner eines Skins</translation>
    </message>
</context>
<context>
    <name>mshell::NameDialog</name>
    <message>
        <source>In the folder %1</source>
        <translation>Im Ordner %1</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>A name cannot have a / in it.</source>
        <translation>Ein Name darf kein / enthalten.</translation>
    </message>
    <message>
        <source>A dot at the start would hide it.</source>
        <translation>Ein Punkt am Anfang würde den Eintrag verbergen.</translation>
    </message>
    <message>
        <source>%1 is there already.</source>
        <translation>%1 ist schon vorhanden.</translation>
    </message>
</context>
<context>
    <name>mshell::Navigator</name>
    <message>
        <source>There is no known name at the cursor.</source>
        <translation>Am Cursor steht kein bekannter Name.</translation>
    </message>
</context>
<context>
    <name>mshell::Network</name>
    <message>
        <source>a route&apos;s rate is from 0 to %1</source>
        <translation>das Tempo einer Route liegt zwischen 0 und %1</translation>
    </message>
</context>
<context>
    <name>mshell::NetworkPanel</name>
    <message>
        <source>Known cells</source>
        <translation>Bekannte Zellen</translation>
    </message>
    <message>
        <source>No cells. Add one, or import a table such as OpenCellID&apos;s.</source>
        <translation>Keine Zellen. Fügen Sie eine hinzu oder importieren Sie eine Tabelle, etwa von OpenCellID.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Make This the Serving Cell</source>
        <translation>Zur aktiven Zelle machen</translation>
    </message>
    <message>
        <source>Move the Phone Here</source>
        <translation>Telefon hierher bewegen</translation>
    </message>
    <message>
        <source>Add Cell</source>
        <translation>Zelle hinzufügen</translation>
    </message>
    <message>
        <source>Delete Cell</source>
        <translation>Zelle löschen</translation>
    </message>
    <message>
        <source>Delete Cells</source>
        <translation>Zellen löschen</translation>
    </message>
    <message>
        <source>Nothing was loaded. The phone follows one route at a time.</source>
        <translation>Es wurde nichts geladen. Das Telefon folgt immer nur einer Route.</translation>
    </message>
    <message>
        <source>Open a Route</source>
        <translation>Route öffnen</translation>
    </message>
    <message>
        <source>Routes (*.gpx *.nmea *.nma *.log *.txt *.gz);;All files (*)</source>
        <translation>Routen (*.gpx *.nmea *.nma *.log *.txt *.gz);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>%1: a route of %2.</source>
        <translation>%1: eine Route von %2.</translation>
    </message>
    <message>
        <source>%1: a route of %2. Not all of it could be used.</source>
        <translation>%1: eine Route von %2. Nicht alles davon war verwendbar.</translation>
    </message>
</context>
<context>
    <name>mshell::NoteDialog</name>
    <message>
        <source>the open dialog is the note &quot;%1&quot;, which takes no value</source>
        <translation>der offene Dialog ist die Meldung „%1“, die keinen Wert erwartet</translation>
    </message>
    <message>
        <source>the open dialog asks &quot;%1&quot;, which takes true or false</source>
        <translation>der offene Dialog fragt „%1“ und erwartet true oder false</translation>
    </message>
</context>
<context>
    <name>mshell::NoticeBar</name>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Close the notice</source>
        <translation>Hinweis schließen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
</context>
<context>
    <name>mshell::OutlineDock</name>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>Functions and globals are listed here.</source>
        <translation>Hier erscheinen Funktionen und globale Variablen.</translation>
    </message>
</context>
<context>
    <name>mshell::OutputDock</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>What scripts print shows here, and on the phone.</source>
        <translation>Was Skripte ausgeben, erscheint hier und auf dem Telefon.</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>%1 has started.</source>
        <translation>%1 wurde gestartet.</translation>
    </message>
    <message>
        <source>%1 has started with “%2”.</source>
        <translation>%1 wurde mit „%2“ gestartet.</translation>
    </message>
</context>
<context>
    <name>mshell::PanelsPart</name>
    <message>
        <source>Messages</source>
        <translation>Nachrichten</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
</context>
<context>
    <name>mshell::PendingMessages</name>
    <message>
        <source>The phone could not take the message: %1.</source>
        <translation>Das Telefon konnte die Nachricht nicht annehmen: %1.</translation>
    </message>
</context>
<context>
    <name>mshell::PermissionsBox</name>
    <message>
        <source>Permissions</source>
        <translation>Berechtigungen</translation>
    </message>
</context>
<context>
    <name>mshell::Phone</name>
    <message>
        <source>no script is on the screen</source>
        <translation>kein Skript ist auf dem Bildschirm</translation>
    </message>
    <message>
        <source>a battery&apos;s charge is from 0 to 100</source>
        <translation>die Ladung eines Akkus liegt zwischen 0 und 100</translation>
    </message>
</context>
<context>
    <name>mshell::PhoneDock</name>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
</context>
<context>
    <name>mshell::PhonePanel</name>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Save the phone&apos;s screen as a picture</source>
        <translation>Den Bildschirm des Telefons als Bild speichern</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Save Screenshot</source>
        <translation>Bildschirmfoto speichern</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>screenshot</source>
        <translation>Bildschirmfoto</translation>
    </message>
    <message>
        <source>Copied the phone&apos;s screen</source>
        <translation>Der Bildschirm des Telefons wurde kopiert</translation>
    </message>
    <message>
        <source>Saved the phone&apos;s screen as %1</source>
        <translation>Der Bildschirm des Telefons wurde als %1 gespeichert</translation>
    </message>
</context>
<context>
    <name>mshell::PhoneWidget</name>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>The arrows, Enter and Escape operate the phone. F1 and F2 are its soft keys.</source>
        <translation>Pfeiltasten, Eingabetaste und Esc bedienen das Telefon. F1 und F2 sind seine Softkeys.</translation>
    </message>
</context>
<context>
    <name>mshell::PlaceMemory</name>
    <message>
        <source>The phone is not as it was left. %1</source>
        <translation>Das Telefon ist nicht so, wie es verlassen wurde. %1</translation>
    </message>
    <message>
        <source>The route will not be remembered: %1</source>
        <translation>Die Route wird nicht gespeichert: %1</translation>
    </message>
</context>
<context>
    <name>mshell::PlanView</name>
    <message>
        <source>Plan of the cells</source>
        <translation>Plan der Zellen</translation>
    </message>
    <message>
        <source>The arrow keys move the phone, and with Ctrl the plan. Plus and minus zoom, Home shows all, and Insert adds a cell where the phone is.</source>
        <translation>Die Pfeiltasten bewegen das Telefon, mit Strg den Plan. Plus und Minus zoomen, Pos1 zeigt alles, und Einfg legt am Ort des Telefons eine Zelle an.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alles anzeigen</translation>
    </message>
    <message>
        <source>No cells are known. Double-click to add one, or drop a table of cells here.</source>
        <translation>Keine Zellen bekannt. Ein Doppelklick legt eine an. Sie können hier auch eine Tabelle von Zellen ablegen.</translation>
    </message>
    <message>
        <source>Drag the phone</source>
        <translation>Telefon ziehen</translation>
    </message>
    <message>
        <source>Cell %1 in area %2, with a range of %3</source>
        <translation>Zelle %1 im Gebiet %2, Reichweite %3</translation>
    </message>
    <message>
        <source>&amp;Move the Phone Here</source>
        <translation>Telefon hierher &amp;bewegen</translation>
    </message>
    <message>
        <source>&amp;Add a Cell Here</source>
        <translation>Hier eine &amp;Zelle hinzufügen</translation>
    </message>
    <message>
        <source>Let Cell %1 &amp;Serve</source>
        <translation>Zelle %1 zur aktiven &amp;machen</translation>
    </message>
    <message>
        <source>Show the &amp;Phone</source>
        <translation>&amp;Telefon anzeigen</translation>
    </message>
    <message>
        <source>Show the &amp;Route</source>
        <translation>&amp;Route anzeigen</translation>
    </message>
    <message>
        <source>Show A&amp;ll</source>
        <translation>&amp;Alles anzeigen</translation>
    </message>
</context>
<context>
    <name>mshell::ProblemReporter</name>
    <message>
        <source>Error:</source>
        <translation>Fehler:</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
    <message>
        <source>There are no problems.</source>
        <translation>Es gibt keine Probleme.</translation>
    </message>
</context>
<context>
    <name>mshell::ProblemsDock</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems in the open files.</source>
        <translation>Keine Probleme in den geöffneten Dateien.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>in the main code</source>
        <translation>im Hauptprogramm</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
</context>
<context>
    <name>mshell::ProcessesDock</name>
    <message>
        <source>Processes</source>
        <translation>Prozesse</translation>
    </message>
    <message>
        <source>No script is running.</source>
        <translation>Es läuft kein Skript.</translation>
    </message>
    <message>
        <source>&amp;Go to Its Line</source>
        <translation>Zu seiner &amp;Zeile springen</translation>
    </message>
    <message>
        <source>Show on the &amp;Phone</source>
        <translation>Auf dem &amp;Telefon anzeigen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>computes</source>
        <translation>rechnet</translation>
    </message>
    <message>
        <source>waits for %1</source>
        <translation>wartet auf %1</translation>
    </message>
    <message>
        <source>waits for %1 (%2 s)</source>
        <translation>wartet auf %1 (%2 s)</translation>
    </message>
</context>
<context>
    <name>mshell::ProjectPart</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>&amp;Restore the Original…</source>
        <translation>O&amp;riginal wiederherstellen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>A&amp;lle speichern</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Nä&amp;chster Tab</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>&amp;Vorheriger Tab</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Sc&amp;hließen</translation>
    </message>
    <message>
        <source>Close All &amp;Tabs</source>
        <translation>Alle &amp;Tabs schließen</translation>
    </message>
    <message>
        <source>Close Fol&amp;der</source>
        <translation>Or&amp;dner schließen</translation>
    </message>
    <message>
        <source>Close &amp;Others</source>
        <translation>A&amp;ndere schließen</translation>
    </message>
    <message>
        <source>Close &amp;All</source>
        <translation>&amp;Alle schließen</translation>
    </message>
    <message>
        <source>Copy the &amp;Path</source>
        <translation>Pfad &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Show in Files</source>
        <translation>Unter „&amp;Dateien“ anzeigen</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>%1 is the original.</source>
        <translation>%1 ist das Original.</translation>
    </message>
    <message>
        <source>Replace your version of %1 with the original?

Undo brings yours back for as long as its tab is open.</source>
        <translation>Ihre Fassung von %1 durch das Original ersetzen?

„Rückgängig“ holt Ihre zurück, solange der Tab geöffnet ist.</translation>
    </message>
    <message>
        <source>New %1 Program</source>
        <translation>Neues Programm in %1</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
</context>
<context>
    <name>mshell::PropertiesDialog</name>
    <message>
        <source>Properties and Permissions</source>
        <translation>Eigenschaften und Berechtigungen</translation>
    </message>
    <message>
        <source>The m application</source>
        <translation>Die Anwendung m</translation>
    </message>
    <message>
        <source>Start at &amp;boot:</source>
        <translation>Beim &amp;Einschalten starten:</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>At the next boot only</source>
        <translation>Nur beim nächsten Einschalten</translation>
    </message>
    <message>
        <source>Yes, and 20 s after each exit</source>
        <translation>Ja, und 20 s nach jedem Beenden</translation>
    </message>
    <message>
        <source>Then &amp;run:</source>
        <translation>Dann &amp;ausführen:</translation>
    </message>
    <message>
        <source>Scripts, with commas between them</source>
        <translation>Skripte, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>When &amp;memory is short:</source>
        <translation>Bei Speicher&amp;mangel:</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Stay while scripts run</source>
        <translation>Weiterlaufen, solange Skripte laufen</translation>
    </message>
    <message>
        <source>Stay</source>
        <translation>Weiterlaufen</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>By the byte-order mark, or else 8-bit</source>
        <translation>An der BOM, sonst 8 Bit</translation>
    </message>
    <message>
        <source>Source &amp;encoding:</source>
        <translation>&amp;Quelltextkodierung:</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>&amp;Text colour:</source>
        <translation>&amp;Textfarbe:</translation>
    </message>
    <message>
        <source>Back&amp;ground:</source>
        <translation>&amp;Hintergrund:</translation>
    </message>
    <message>
        <source>As many as can be</source>
        <translation>So viele wie möglich</translation>
    </message>
    <message>
        <source>&amp;Characters kept:</source>
        <translation>&amp;Zeichen im Verlauf:</translation>
    </message>
    <message>
        <source>Control by SMS</source>
        <translation>Steuerung per SMS</translation>
    </message>
    <message>
        <source>Obey commands that come by &amp;SMS</source>
        <translation>Befehle per &amp;SMS befolgen</translation>
    </message>
    <message>
        <source>&amp;Keyword:</source>
        <translation>&amp;Kennwort:</translation>
    </message>
    <message>
        <source>What a command starts with</source>
        <translation>Womit ein Befehl beginnt</translation>
    </message>
    <message>
        <source>Sender&apos;s &amp;number ends in:</source>
        <translation>Absender&amp;nummer endet auf:</translation>
    </message>
    <message>
        <source>Any number</source>
        <translation>Jede Nummer</translation>
    </message>
    <message>
        <source>With no keyword, no message is a command.</source>
        <translation>Ohne Kennwort gilt keine Nachricht als Befehl.</translation>
    </message>
    <message>
        <source>Anybody who knows the keyword can run scripts.</source>
        <translation>Wer das Kennwort kennt, kann Skripte ausführen.</translation>
    </message>
    <message>
        <source>Scripts may</source>
        <translation>Skripte dürfen</translation>
    </message>
    <message>
        <source>The property %1</source>
        <translation>Die Eigenschaft %1</translation>
    </message>
    <message>
        <source>A name, or #rrggbb</source>
        <translation>Ein englischer Farbname oder #rrggbb</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Bol&amp;d</source>
        <translation>&amp;Fett</translation>
    </message>
    <message>
        <source>&amp;Italic</source>
        <translation>K&amp;ursiv</translation>
    </message>
    <message>
        <source>&amp;Font:</source>
        <translation>S&amp;chrift:</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>Not saved: %1.</source>
        <translation>Nicht gespeichert: %1.</translation>
    </message>
</context>
<context>
    <name>mshell::QueryDialog</name>
    <message>
        <source>the open dialog asks for &quot;%1&quot;, which takes a text or a number</source>
        <translation>der offene Dialog fragt nach „%1“ und erwartet einen Text oder eine Zahl</translation>
    </message>
</context>
<context>
    <name>mshell::QueryEdit</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß- und Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Nur ganze Wörter</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>With a regular expression, \1 or $1 is its first group, and \n a new line.</source>
        <translation>Bei einem regulären Ausdruck ist \1 oder $1 die erste Gruppe und \n eine neue Zeile.</translation>
    </message>
</context>
<context>
    <name>mshell::QuickOpen</name>
    <message>
        <source>Files that fit</source>
        <translation>Passende Dateien</translation>
    </message>
    <message>
        <source>Line, or line:column</source>
        <translation>Zeile oder Zeile:Spalte</translation>
    </message>
    <message>
        <source>Some letters of a file&apos;s name</source>
        <translation>Einige Buchstaben eines Dateinamens</translation>
    </message>
    <message>
        <source>No open file fits, and no folder is open.</source>
        <translation>Keine geöffnete Datei passt, und es ist kein Ordner geöffnet.</translation>
    </message>
    <message>
        <source>No file fits.</source>
        <translation>Keine Datei passt.</translation>
    </message>
    <message>
        <source>Press Enter to go to line %1.</source>
        <translation>Die Eingabetaste springt zu Zeile %1.</translation>
    </message>
    <message>
        <source>Type a line number from 1 to %1.</source>
        <translation>Geben Sie eine Zeilennummer von 1 bis %1 ein.</translation>
    </message>
</context>
<context>
    <name>mshell::RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
</context>
<context>
    <name>mshell::ReceptionBox</name>
    <message>
        <source>No coverage</source>
        <translation>Kein Empfang</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>This and the signal hold until the phone moves</source>
        <translation>Dies und das Signal gelten, bis sich das Telefon bewegt</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Latitude and longitude in degrees</source>
        <translation>Breite und Länge in Grad</translation>
    </message>
    <message>
        <source>latitude, longitude</source>
        <translation>Breite, Länge</translation>
    </message>
    <message>
        <source>Cell %1, area %2</source>
        <translation>Zelle %1, Gebiet %2</translation>
    </message>
    <message>
        <source>%1 (%2/%3)</source>
        <translation>%1 (%2/%3)</translation>
    </message>
    <message>
        <source>No serving cell
Incoming messages wait</source>
        <translation>Keine aktive Zelle
Eingehende SMS warten</translation>
    </message>
    <message>
        <source>A position is a latitude from -90 to 90 and a longitude from -180 to 180, such as 47.37, 8.54.</source>
        <translation>Eine Position ist eine Breite von -90 bis 90 und eine Länge von -180 bis 180, etwa 47.37, 8.54.</translation>
    </message>
    <message>
        <source>GPS</source>
        <translation>GPS</translation>
    </message>
    <message>
        <source>Altitude</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Metres above sea level, as the GPS receiver reports them</source>
        <translation>Meter über dem Meer, wie sie der GPS-Empfänger meldet</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>GPS receiver</source>
        <translation>GPS-Empfänger</translation>
    </message>
    <message>
        <source>The Bluetooth GPS receiver that the module bt finds. Switching it off breaks its connections</source>
        <translation>Der Bluetooth-GPS-Empfänger, den das Modul bt findet. Das Ausschalten trennt seine Verbindungen</translation>
    </message>
</context>
<context>
    <name>mshell::RecordPart</name>
    <message>
        <source>Finish Recording</source>
        <translation>Aufzeichnung beenden</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Open the script that the test shall be about, and then press Record.</source>
        <translation>Öffnen Sie das Skript, das getestet werden soll, und klicken Sie dann auf „Aufzeichnen“.</translation>
    </message>
    <message>
        <source>Tests may not see %1. Move the script into a folder of its own.</source>
        <translation>Tests dürfen %1 nicht sehen. Verschieben Sie das Skript in einen eigenen Ordner.</translation>
    </message>
    <message>
        <source>Recording. Use the phone and the panels, and then press Finish Recording.</source>
        <translation>Die Aufzeichnung läuft. Bedienen Sie das Telefon und die Bereiche, und klicken Sie dann auf „Aufzeichnung beenden“.</translation>
    </message>
    <message>
        <source>Nothing can be recorded: %1</source>
        <translation>Aufzeichnen ist nicht möglich: %1</translation>
    </message>
    <message>
        <source>Playing the recording again, to find out what the test needs…</source>
        <translation>Die Aufzeichnung wird abgespielt, um zu ermitteln, was der Test braucht…</translation>
    </message>
    <message>
        <source>%1 is saved. Press F5 to run it.</source>
        <translation>%1 ist gespeichert. F5 führt den Test aus.</translation>
    </message>
    <message>
        <source>The test is open, but not saved: %1</source>
        <translation>Der Test ist geöffnet, aber nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Recor&amp;d a Test</source>
        <translation>Test auf&amp;zeichnen</translation>
    </message>
</context>
<context>
    <name>mshell::RecordView</name>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nichts passt zur Suche.</translation>
    </message>
</context>
<context>
    <name>mshell::Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash: %1.</source>
        <translation>Ungespeichertes würde einen Absturz nicht überstehen: %1.</translation>
    </message>
    <message>
        <source>cannot write in %1</source>
        <translation>in %1 lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>Unsaved work was recovered: %1.</source>
        <translation>Ungespeichertes wurde wiederhergestellt: %1.</translation>
    </message>
    <message>
        <source>Unsaved work that is damaged or from a later version was left in %1.</source>
        <translation>Ungespeichertes, das beschädigt ist oder von einer neueren Version stammt, bleibt in %1.</translation>
    </message>
</context>
<context>
    <name>mshell::ReferenceWindow</name>
    <message>
        <source>Search names, descriptions and permissions</source>
        <translation>Namen, Beschreibungen und Berechtigungen durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>Builtins</source>
        <translation>Eingebaute Funktionen</translation>
    </message>
    <message>
        <source>Nothing in the library matches “%1”.</source>
        <translation>Nichts in der Bibliothek passt zu „%1“.</translation>
    </message>
    <message>
        <source>Library Reference of %1</source>
        <translation>Bibliotheksreferenz für %1</translation>
    </message>
</context>
<context>
    <name>mshell::RenumberDialog</name>
    <message>
        <source>&amp;Only the selected lines</source>
        <translation>&amp;Nur die ausgewählten Zeilen</translation>
    </message>
    <message>
        <source>Renumber</source>
        <translation>Neu nummerieren</translation>
    </message>
    <message>
        <source>&amp;First number:</source>
        <translation>&amp;Erste Nummer:</translation>
    </message>
    <message>
        <source>&amp;Step:</source>
        <translation>&amp;Schrittweite:</translation>
    </message>
    <message>
        <source>Renumber Anyway</source>
        <translation>Trotzdem nummerieren</translation>
    </message>
    <message>
        <source>The statements that name a line change with it.</source>
        <translation>Anweisungen, die eine Zeile nennen, werden angepasst.</translation>
    </message>
    <message>
        <source>Cannot renumber, because of “%1”: %2.</source>
        <translation>Neu nummerieren ist wegen „%1“ nicht möglich: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) must be checked by hand afterwards. The first is “%1”: %2.</source>
        <translation>
            <numerusform>%n Stelle muss danach von Hand geprüft werden, nämlich „%1“: %2.</numerusform>
            <numerusform>%n Stellen müssen danach von Hand geprüft werden. Die erste ist „%1“: %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::ResultTree</name>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>mshell::RouteBox</name>
    <message>
        <source>Open a Route…</source>
        <translation>Route öffnen…</translation>
    </message>
    <message>
        <source>Close the Route</source>
        <translation>Route schließen</translation>
    </message>
    <message>
        <source>Play the Route</source>
        <translation>Route abfahren</translation>
    </message>
    <message>
        <source>Point on the route</source>
        <translation>Punkt auf der Route</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>How many times as fast as the route&apos;s own pace</source>
        <translation>Wievielmal so schnell wie das eigene Tempo der Route</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>No route</source>
        <translation>Keine Route</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Pause the Route</source>
        <translation>Route anhalten</translation>
    </message>
    <message>
        <source>Open or drop GPX or NMEA</source>
        <translation>GPX oder NMEA öffnen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 at %L2 km/h</source>
        <translation>%1 mit %L2 km/h</translation>
    </message>
</context>
<context>
    <name>mshell::Run</name>
    <message>
        <source>a scenario can play the world around the phone: see --scenario</source>
        <translation>ein Szenario kann die Welt um das Telefon spielen: siehe --scenario</translation>
    </message>
    <message>
        <source>%1 waits for %2, which can no longer come</source>
        <translation>%1 wartet auf %2, und das kann nicht mehr eintreten</translation>
    </message>
    <message>
        <source>waiting for %1</source>
        <translation>wartete noch auf %1</translation>
    </message>
    <message>
        <source>running</source>
        <translation>lief noch</translation>
    </message>
    <message>
        <source>the time-out of %1 s passed with %2 still %3</source>
        <translation>das Zeitlimit von %1 s ist abgelaufen, und %2 %3</translation>
    </message>
    <message>
        <source>%1: a function whose name starts with `test` is run as one, so `%2` cannot take parameters
</source>
        <translation>%1: Eine Funktion, deren Name mit `test` beginnt, wird als Test ausgeführt, daher darf `%2` keine Parameter haben
</translation>
    </message>
    <message>
        <source>there is no file or folder %1</source>
        <translation>es gibt weder eine Datei noch einen Ordner %1</translation>
    </message>
</context>
<context>
    <name>mshell::RunController</name>
    <message>
        <source>This phone is a temporary one: %1. </source>
        <translation>Dieses Telefon ist nur vorübergehend: %1. </translation>
    </message>
    <message>
        <source>Scripts may not see %1, so this one has the phone&apos;s own document folder.</source>
        <translation>Skripte dürfen %1 nicht sehen, daher erhält dieses den Dokumentordner des Telefons.</translation>
    </message>
    <message>
        <source>%1 has errors, and was not started.</source>
        <translation>%1 hat Fehler und wurde nicht gestartet.</translation>
    </message>
    <message>
        <source>%1 is running.</source>
        <translation>%1 läuft.</translation>
    </message>
    <message>
        <source>The document folder has no script %1. Is it saved?</source>
        <translation>Im Dokumentordner gibt es kein Skript %1. Ist es gespeichert?</translation>
    </message>
    <message>
        <source>%1 ended with an exception.</source>
        <translation>%1 endete mit einer Ausnahme.</translation>
    </message>
    <message>
        <source>%1 was stopped.</source>
        <translation>%1 wurde gestoppt.</translation>
    </message>
    <message>
        <source>%1 has ended.</source>
        <translation>%1 ist beendet.</translation>
    </message>
    <message>
        <source>%1 is running at a handset&apos;s speed.</source>
        <translation>%1 läuft im Tempo eines Handys.</translation>
    </message>
</context>
<context>
    <name>mshell::RunPart</name>
    <message>
        <source>Arguments for the script</source>
        <translation>Argumente für das Skript</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>The script gets this text from proc.args().</source>
        <translation>Das Skript erhält diesen Text von proc.args().</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ausführen</translation>
    </message>
    <message>
        <source>Run &amp;Alongside the Others</source>
        <translation>&amp;Neben den anderen ausführen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>Allow the &amp;Microphone</source>
        <translation>&amp;Mikrofon erlauben</translation>
    </message>
    <message>
        <source>At a &amp;Handset&apos;s Speed</source>
        <translation>I&amp;m Tempo eines Handys</translation>
    </message>
    <message>
        <source>Slows scripts to an estimate of their pace on a phone of 2006.</source>
        <translation>Bremst Skripte auf ihr geschätztes Tempo auf einem Telefon von 2006.</translation>
    </message>
</context>
<context>
    <name>mshell::SearchDock</name>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace the Ticked</source>
        <translation>Markierte ersetzen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Take back the last replacement in all its files</source>
        <translation>Das letzte Ersetzen in allen betroffenen Dateien zurücknehmen</translation>
    </message>
    <message>
        <source>the open tabs</source>
        <translation>den geöffneten Tabs</translation>
    </message>
    <message>
        <source>Type what to find in %1.</source>
        <translation>Geben Sie ein, was in %1 gesucht werden soll.</translation>
    </message>
    <message>
        <source>Searching %1…</source>
        <translation>Suche in %1…</translation>
    </message>
    <message>
        <source>No matches in %1.</source>
        <translation>Keine Treffer in %1.</translation>
    </message>
    <message>
        <source>The first %L1 matches, in %2. There are more.</source>
        <translation>Die ersten %L1 Treffer, in %2. Es gibt weitere.</translation>
    </message>
    <message>
        <source>1 match.</source>
        <translation>1 Treffer.</translation>
    </message>
    <message>
        <source>%1 could not be searched: %2.</source>
        <translation>Nicht durchsucht: %1 (%2).</translation>
    </message>
    <message>
        <source>No match is ticked.</source>
        <translation>Kein Treffer ist markiert.</translation>
    </message>
    <message>
        <source>Replacing…</source>
        <translation>Wird ersetzt…</translation>
    </message>
    <message>
        <source>Taken back in %1.</source>
        <translation>In %1 zurückgenommen.</translation>
    </message>
    <message>
        <source>Replaced in %1. Those that are open are not saved yet.</source>
        <translation>In %1 ersetzt. Geöffnete Dateien sind noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was changed in %1:

%2</source>
        <translation>In %1 wurde nichts geändert:

%2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln match(es) in %1.</source>
        <translation>
            <numerusform>%Ln Treffer in %1.</numerusform>
            <numerusform>%Ln Treffer in %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::SearchPart</name>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Weitersuche&amp;n</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rückw&amp;ärts suchen</translation>
    </message>
    <message>
        <source>R&amp;eplace</source>
        <translation>Erse&amp;tzen</translation>
    </message>
    <message>
        <source>F&amp;ind in the Folder</source>
        <translation>&amp;Im Ordner suchen</translation>
    </message>
    <message>
        <source>Replace in t&amp;he Folder</source>
        <translation>Im Or&amp;dner ersetzen</translation>
    </message>
    <message>
        <source>&amp;Go to File…</source>
        <translation>Ge&amp;he zu Datei…</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Gehe zu &amp;Zeile…</translation>
    </message>
</context>
<context>
    <name>mshell::SenderEdit</name>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>A contact, or any number</source>
        <translation>Kontakt oder beliebige Nummer</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Choose a contact (Down)</source>
        <translation>Kontakt auswählen (Pfeil nach unten)</translation>
    </message>
</context>
<context>
    <name>mshell::Shell</name>
    <message>
        <source>the statement was stopped</source>
        <translation>die Anweisung wurde gestoppt</translation>
    </message>
</context>
<context>
    <name>mshell::ShellDock</name>
    <message>
        <source>Shell</source>
        <translation>Shell</translation>
    </message>
    <message>
        <source>What the shell has shown</source>
        <translation>Bisherige Ausgabe der Shell</translation>
    </message>
    <message>
        <source>Line for the shell</source>
        <translation>Zeile für die Shell</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stops the statement, and keeps all variables (Esc)</source>
        <translation>Stoppt die Anweisung und behält alle Variablen (Esc)</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Ends the shell. The next one has no variables, and reads modules afresh.</source>
        <translation>Beendet die Shell. Die nächste hat keine Variablen und liest Module neu ein.</translation>
    </message>
    <message>
        <source>The shell cannot start: %1.</source>
        <translation>Die Shell kann nicht starten: %1.</translation>
    </message>
    <message>
        <source>The shell has ended. The next line starts a new one.</source>
        <translation>Die Shell ist beendet. Die nächste Zeile startet eine neue.</translation>
    </message>
    <message>
        <source>A statement is running.</source>
        <translation>Eine Anweisung läuft.</translation>
    </message>
    <message>
        <source>Go on to the end of the block.</source>
        <translation>Schreiben Sie bis zum Ende des Blocks weiter.</translation>
    </message>
    <message>
        <source>Language of the shell</source>
        <translation>Sprache der Shell</translation>
    </message>
    <message>
        <source>Another language starts a new shell.</source>
        <translation>Eine andere Sprache startet eine neue Shell.</translation>
    </message>
    <message>
        <source>%1
Tab completes, and Up recalls earlier lines.</source>
        <translation>%1
Tab vervollständigt, und der Pfeil nach oben holt frühere Zeilen zurück.</translation>
    </message>
</context>
<context>
    <name>mshell::ShellInput</name>
    <message>
        <source>Completions of the line</source>
        <translation>Vervollständigungen der Zeile</translation>
    </message>
</context>
<context>
    <name>mshell::ShellTerminal</name>
    <message>
        <source>There is no editor here. The file is %1
</source>
        <translation>Hier gibt es keinen Editor. Die Datei ist %1
</translation>
    </message>
    <message>
        <source>Tab completes, Ctrl-C stops a statement, and Ctrl-D ends the shell.
</source>
        <translation>Tab vervollständigt, Strg+C stoppt eine Anweisung, und Strg+D beendet die Shell.
</translation>
    </message>
    <message>
        <source>cannot watch for Ctrl-C: %1</source>
        <translation>Strg+C lässt sich nicht abfangen: %1</translation>
    </message>
    <message>
        <source>Still running, until Ctrl-C: %1
</source>
        <translation>Läuft noch bis Strg+C: %1
</translation>
    </message>
</context>
<context>
    <name>mshell::Skin</name>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>must be a text that is not empty</source>
        <translation>muss ein nicht leerer Text sein</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>muss true oder false sein</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>muss eine ganze Zahl von %1 bis %2 sein</translation>
    </message>
    <message>
        <source>must be a colour such as &quot;#1a5fb4&quot;</source>
        <translation>muss eine Farbe wie &quot;#1a5fb4&quot; sein</translation>
    </message>
    <message>
        <source>[width, height]</source>
        <translation>[Breite, Höhe]</translation>
    </message>
    <message>
        <source>[x, y]</source>
        <translation>[x, y]</translation>
    </message>
    <message>
        <source>[x, y, width, height]</source>
        <translation>[x, y, Breite, Höhe]</translation>
    </message>
    <message>
        <source>must be an object in { }</source>
        <translation>muss ein Objekt in { } sein</translation>
    </message>
    <message>
        <source>must be %1, in whole numbers from %2 to %3</source>
        <translation>muss %1 sein, in ganzen Zahlen von %2 bis %3</translation>
    </message>
    <message>
        <source>is %1, but this program reads only format %2</source>
        <translation>ist %1, aber dieses Programm liest nur Format %2</translation>
    </message>
    <message>
        <source>there is no model &quot;%1&quot;: choose %2, or a folder with a skin.json</source>
        <translation>es gibt kein Modell „%1“: Wählen Sie %2 oder einen Ordner mit einer skin.json</translation>
    </message>
    <message>
        <source>%1: there is no such file</source>
        <translation>%1: Diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>%1: the file is larger than %2 KiB</source>
        <translation>%1: Die Datei ist größer als %2 KiB</translation>
    </message>
    <message>
        <source>%1: this is not Unicode text: save it as UTF-8</source>
        <translation>%1: Dies ist kein Unicode-Text; speichern Sie ihn als UTF-8</translation>
    </message>
    <message>
        <source>%1:%2: this is not JSON: %3</source>
        <translation>%1:%2: Dies ist kein JSON: %3</translation>
    </message>
    <message>
        <source>must be &quot;series60&quot; or &quot;uiq&quot;</source>
        <translation>muss &quot;series60&quot; oder &quot;uiq&quot; sein</translation>
    </message>
    <message>
        <source>must be at least %1 pixels wide and high</source>
        <translation>muss mindestens %1 Pixel breit und hoch sein</translation>
    </message>
    <message>
        <source>must lie inside the screen, and leave %1 pixels above and below it</source>
        <translation>muss innerhalb des Bildschirms liegen und darüber und darunter %1 Pixel frei lassen</translation>
    </message>
    <message>
        <source>puts the screen outside the body</source>
        <translation>legt den Bildschirm außerhalb des Gehäuses</translation>
    </message>
    <message>
        <source>is no key of a phone; these are: %1</source>
        <translation>ist keine Taste eines Telefons; es gibt: %1</translation>
    </message>
    <message>
        <source>must be an area on the body, beside the screen</source>
        <translation>muss eine Fläche auf dem Gehäuse neben dem Bildschirm sein</translation>
    </message>
    <message>
        <source>must name an .svg file in the skin&apos;s folder</source>
        <translation>muss eine .svg-Datei im Ordner des Skins nennen</translation>
    </message>
    <message>
        <source>names %1, which is missing or unreadable</source>
        <translation>nennt die Datei %1, die fehlt oder nicht lesbar ist</translation>
    </message>
    <message>
        <source>names %1, which is larger than %2 MiB</source>
        <translation>nennt die Datei %1, die größer als %2 MiB ist</translation>
    </message>
    <message>
        <source>names %1, which is not an SVG picture</source>
        <translation>nennt die Datei %1, die kein SVG-Bild ist</translation>
    </message>
    <message>
        <source>names %1, which draws more than %2 elements or nests them more than %3 deep</source>
        <translation>nennt die Datei %1, die mehr als %2 Elemente zeichnet oder sie tiefer als %3 Ebenen verschachtelt</translation>
    </message>
</context>
<context>
    <name>mshell::SkinArt</name>
    <message>
        <source>%1: this is not an SVG picture</source>
        <translation>%1: Dies ist kein SVG-Bild</translation>
    </message>
</context>
<context>
    <name>mshell::SmsComposer</name>
    <message>
        <source>in %1 s</source>
        <translation>in %1 s</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Type an SMS to the phone, and press Enter</source>
        <translation>SMS an das Telefon schreiben, Eingabetaste sendet</translation>
    </message>
    <message>
        <source>Delay in seconds</source>
        <translation>Verzögerung in Sekunden</translation>
    </message>
    <message>
        <source>After how many seconds of the phone&apos;s clock it arrives</source>
        <translation>Nach wie vielen Sekunden auf der Uhr des Telefons sie ankommt</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>in </source>
        <translation>in </translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Send the SMS to the phone</source>
        <translation>Die SMS an das Telefon senden</translation>
    </message>
    <message>
        <source>Delayed messages</source>
        <translation>Verzögerte Nachrichten</translation>
    </message>
    <message>
        <source>SMS from</source>
        <translation>SMS von</translation>
    </message>
    <message>
        <source>A sender is needed</source>
        <translation>Ein Absender fehlt</translation>
    </message>
    <message>
        <source>Over %1 parts</source>
        <translation>Über %1 Teile</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>The GSM alphabet, with room for %1 more in this part</source>
        <translation>GSM-Alphabet; in diesem Teil ist Platz für %1 weitere</translation>
    </message>
    <message>
        <source>Unicode, with room for %1 more in this part</source>
        <translation>Unicode; in diesem Teil ist Platz für %1 weitere</translation>
    </message>
    <message>
        <source>No coverage: a message will have to wait.</source>
        <translation>Kein Empfang: Eine Nachricht wird warten müssen.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Cancel this message</source>
        <translation>Diese Nachricht verwerfen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s)</source>
        <translation>
            <numerusform>%Ln Zeichen</numerusform>
            <numerusform>%Ln Zeichen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln part(s)</source>
        <translation>
            <numerusform>%Ln Teil</numerusform>
            <numerusform>%Ln Teile</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln message(s) wait for coverage.</source>
        <translation>
            <numerusform>%Ln Nachricht wartet auf Empfang.</numerusform>
            <numerusform>%Ln Nachrichten warten auf Empfang.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>mshell::SmsTextEdit</name>
    <message>
        <source>Text of the message</source>
        <translation>Text der Nachricht</translation>
    </message>
</context>
<context>
    <name>mshell::TestRunner</name>
    <message>
        <source>cannot make a folder for the test: %1</source>
        <translation>der Ordner für den Test lässt sich nicht anlegen: %1</translation>
    </message>
    <message>
        <source>note: scripts may not see %1, so the test&apos;s document folder is empty
</source>
        <translation>Hinweis: Skripte dürfen %1 nicht sehen, daher ist der Dokumentordner des Tests leer
</translation>
    </message>
</context>
<context>
    <name>mshell::TestWriter</name>
    <message>
        <source>The test ends before %1, since the script did not come to that when it was played again: %2.</source>
        <translation>Der Test endet vor %1, weil das Skript beim erneuten Abspielen nicht so weit kam: %2.</translation>
    </message>
    <message>
        <source>The test fails: %1.</source>
        <translation>Der Test schlägt fehl: %1.</translation>
    </message>
    <message>
        <source>This went otherwise while it was recorded.</source>
        <translation>Dies verlief bei der Aufzeichnung anders.</translation>
    </message>
    <message>
        <source>On the virtual clock of tests, some things went otherwise than you saw. Comments mark them.</source>
        <translation>Mit der virtuellen Uhr der Tests verlief einiges anders, als Sie es gesehen haben. Kommentare markieren die Stellen.</translation>
    </message>
    <message>
        <source>A recorded test of %1. Run it with: %2</source>
        <translation>Ein aufgezeichneter Test von %1. Ausführen mit: %2</translation>
    </message>
</context>
<context>
    <name>mshell::TestingPart</name>
    <message>
        <source>Run All &amp;Tests</source>
        <translation>Alle &amp;Tests ausführen</translation>
    </message>
</context>
<context>
    <name>mshell::TestsDock</name>
    <message>
        <source>passed</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>not run</source>
        <translation>nicht ausgeführt</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>This folder has no *_test.m file.
Record makes one from what you do.</source>
        <translation>Dieser Ordner hat keine Datei *_test.m.
„Aufzeichnen“ erzeugt eine aus dem, was Sie tun.</translation>
    </message>
    <message>
        <source>What the chosen test printed, and why it failed</source>
        <translation>Was der gewählte Test ausgegeben hat und warum er fehlschlug</translation>
    </message>
    <message>
        <source>Run All</source>
        <translation>Alle ausführen</translation>
    </message>
    <message>
        <source>Run Chosen</source>
        <translation>Gewählte</translation>
    </message>
    <message>
        <source>Run Failed</source>
        <translation>Fehlgeschlagene</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>%1 passed, %2 failed</source>
        <translation>%1 bestanden, %2 fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1, %2 to go</source>
        <translation>%1, %2 ausstehend</translation>
    </message>
    <message>
        <source>%1, %2 not run</source>
        <translation>%1, %2 nicht ausgeführt</translation>
    </message>
</context>
<context>
    <name>mshell::Variable</name>
    <message>
        <source>(cycle)</source>
        <translation>(Zyklus)</translation>
    </message>
</context>
<context>
    <name>mshell::VariableTree</name>
    <message>
        <source>Returned</source>
        <translation>Rückgabe</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>Locals</source>
        <translation>Lokale Variablen</translation>
    </message>
    <message>
        <source>Globals</source>
        <translation>Globale Variablen</translation>
    </message>
    <message>
        <source>Globals of %1</source>
        <translation>Globale Variablen von %1</translation>
    </message>
    <message>
        <source>there are no variables with the reference %1 at this pause</source>
        <translation>bei diesem Halt gibt es keine Variablen mit der Referenz %1</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>this is no variable or element that can be changed</source>
        <translation>dies ist weder eine Variable noch ein Element, das sich ändern lässt</translation>
    </message>
    <message>
        <source>there is no variable `%1` here</source>
        <translation>hier gibt es keine Variable `%1`</translation>
    </message>
    <message>
        <source>%1 cannot hold %2</source>
        <translation>%1 kann %2 nicht aufnehmen</translation>
    </message>
    <message>
        <source>`%1` can hold only null or an instance of %2</source>
        <translation>`%1` kann nur null oder eine Instanz von %2 aufnehmen</translation>
    </message>
</context>
<context>
    <name>mshell::VariablesDock</name>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>New watch</source>
        <translation>Neue Überwachung</translation>
    </message>
    <message>
        <source>Watch an expression</source>
        <translation>Ausdruck überwachen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Copy Value</source>
        <translation>Wert &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>Über&amp;wachen</translation>
    </message>
    <message>
        <source>&amp;Remove Watch</source>
        <translation>Überwachung &amp;entfernen</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Überwachungen</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>%1 was not changed: %2</source>
        <translation>%1 wurde nicht geändert: %2</translation>
    </message>
</context>
<context>
    <name>mshell::VersionButton</name>
    <message>
        <source>&amp;Go to the Line That Needs It</source>
        <translation>Zur &amp;Zeile springen, die sie braucht</translation>
    </message>
    <message>
        <source>&amp;Version of m</source>
        <translation>&amp;Version von m</translation>
    </message>
    <message>
        <source>The &amp;Oldest That a Script Needs</source>
        <translation>Die älteste, &amp;die ein Skript braucht</translation>
    </message>
    <message>
        <source>%1 for line %2</source>
        <translation>%1 wegen Zeile %2</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 wegen %2</translation>
    </message>
    <message>
        <source>%1, target %2</source>
        <translation>%1, Ziel %2</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Es braucht %1.</translation>
    </message>
</context>
<context>
    <name>mshell::View</name>
    <message>
        <source>&quot;%1&quot; has no dialog open</source>
        <translation>„%1“ hat keinen offenen Dialog</translation>
    </message>
    <message>
        <source>the menu cannot be opened while the dialog &quot;%1&quot; is open</source>
        <translation>das Menü lässt sich nicht öffnen, solange der Dialog „%1“ offen ist</translation>
    </message>
    <message>
        <source>the menu has no command &quot;%1&quot;; it has %2</source>
        <translation>das Menü hat keinen Befehl „%1“, sondern %2</translation>
    </message>
</context>
<context>
    <name>mshell::dap::Arguments</name>
    <message>
        <source>a string</source>
        <translation>eine Zeichenkette</translation>
    </message>
    <message>
        <source>a whole number from 0 on</source>
        <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>an array</source>
        <translation>ein Array</translation>
    </message>
    <message>
        <source>`%1` must be %2</source>
        <translation>`%1` muss %2 sein</translation>
    </message>
    <message>
        <source>`%1` is missing; it is %2</source>
        <translation>`%1` fehlt; erwartet wird %2</translation>
    </message>
    <message>
        <source>lines count from %1</source>
        <translation>Zeilen zählen ab %1</translation>
    </message>
</context>
<context>
    <name>mshell::dap::Channel</name>
    <message>
        <source>the header has no valid Content-Length</source>
        <translation>der Kopf hat keine gültige Content-Length</translation>
    </message>
    <message>
        <source>a message may have at most %1 MiB</source>
        <translation>eine Nachricht darf höchstens %1 MiB groß sein</translation>
    </message>
    <message>
        <source>the message is no JSON: %1</source>
        <translation>die Nachricht ist kein JSON: %1</translation>
    </message>
    <message>
        <source>the message is no JSON object</source>
        <translation>die Nachricht ist kein JSON-Objekt</translation>
    </message>
</context>
<context>
    <name>mshell::dap::DebugAdapter</name>
    <message>
        <source>`type` must be `request`</source>
        <translation>`type` muss `request` sein</translation>
    </message>
    <message>
        <source>the request `%1` is not supported</source>
        <translation>die Anfrage `%1` wird nicht unterstützt</translation>
    </message>
    <message>
        <source>`initialize` must come first, and only once</source>
        <translation>`initialize` muss zuerst und nur einmal kommen</translation>
    </message>
    <message>
        <source>Uncaught Exceptions</source>
        <translation>Nicht gefangene Ausnahmen</translation>
    </message>
    <message>
        <source>All Exceptions</source>
        <translation>Alle Ausnahmen</translation>
    </message>
    <message>
        <source>a script has been launched already; each run needs a `mshell debug` of its own</source>
        <translation>es wurde schon ein Skript gestartet; jeder Lauf braucht ein eigenes `mshell debug`</translation>
    </message>
    <message>
        <source>no script is running</source>
        <translation>es läuft kein Skript</translation>
    </message>
    <message>
        <source>there is no frame %1 at this pause</source>
        <translation>bei diesem Halt gibt es keinen Aufruf %1</translation>
    </message>
    <message>
        <source>more elements follow</source>
        <translation>weitere Elemente folgen</translation>
    </message>
    <message>
        <source>no script is paused</source>
        <translation>kein Skript ist angehalten</translation>
    </message>
    <message>
        <source>this script is not paused at an exception</source>
        <translation>dieses Skript ist nicht bei einer Ausnahme angehalten</translation>
    </message>
</context>
</TS>
