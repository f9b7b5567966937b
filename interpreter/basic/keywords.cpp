#include "interpreter/basic/keywords.h"

#include <algorithm>
#include <unordered_map>

namespace mshell::basic {
namespace {

std::string_view takeUpTo(std::string_view& text, std::string_view separator) {
    const std::string_view piece = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), piece.size() + separator.size()));
    return piece;
}

/// Besides BASIC's own suffixes, `!` is any number and `?` any value. `&` marks a target, and `0` is a dummy.
Parameter parameterOf(std::string_view text) {
    using enum Parameter::Passing;
    if (text == "0") {
        return {text, ValueType::Integer, Dummy};
    }
    if (text.ends_with("()")) {
        text.remove_suffix(2);
        return {text, typeOfName(text), Array};
    }
    const Parameter::Passing passing = text.starts_with('#') ? Channel : text.starts_with('&') ? Target : Value;
    text.remove_prefix(passing == Target ? 1 : 0);
    if (text.ends_with('!') || text.ends_with('?')) {
        return {text.substr(0, text.size() - 1), text.ends_with('!') ? ValueType::Number : ValueType::Any, passing};
    }
    return {text, typeOfName(text), passing};
}

std::vector<Form> formsOf(std::string_view text) {
    std::vector<Form> forms;
    do {
        Form& form = forms.emplace_back();
        for (std::string_view list = takeUpTo(text, " | "); !list.empty();) {
            if (const std::string_view parameter = takeUpTo(list, ", "); parameter == "...") {
                form.repeatsLast = true;
            } else {
                form.parameters.push_back(parameterOf(parameter));
            }
        }
    } while (!text.empty());
    return forms;
}

/// `names` has the short name after a blank, if there is one.
Keyword other(Word word, std::string_view names, std::string_view topic = {}, std::string_view help = {}) {
    const std::string_view name = takeUpTo(names, " ");
    return {word, name, names, Keyword::Kind::Other, {}, ValueType::Integer, topic, help};
}

Keyword function(Word word, std::string_view names, std::string_view forms, ValueType result, std::string_view topic,
                 std::string_view help) {
    const std::string_view name = takeUpTo(names, " ");
    return {word, name, names, Keyword::Kind::Function, formsOf(forms), result, topic, help};
}

Keyword command(Word word, std::string_view names, std::string_view forms, std::string_view topic,
                std::string_view help) {
    Keyword keyword = function(word, names, forms, ValueType::Integer, topic, help);
    keyword.kind = Keyword::Kind::Command;
    return keyword;
}

} // namespace

ValueType typeOfName(std::string_view name) {
    return name.ends_with('%') ? ValueType::Integer : name.ends_with('$') ? ValueType::String : ValueType::Float;
}

bool Form::accepts(std::size_t count) const {
    if (count == 0) {
        return parameters.empty() || parameters.front().passing == Parameter::Passing::Dummy;
    }
    return count == parameters.size() || (repeatsLast && count > parameters.size());
}

bool Keyword::isSupported() const {
    using enum Word;
    return word != PlayWav && (word < Alert || word > EndSub) && (word < AlphaGel || word > PlatformRequest) &&
           word < PointPressed;
}

const Form* Keyword::formFor(std::size_t count) const {
    const auto found = std::ranges::find_if(forms, [count](const Form& form) { return form.accepts(count); });
    return found != forms.end() ? &*found : nullptr;
}

std::span<const Keyword> keywords() {
    using enum ValueType;
    static const std::vector<Keyword> all{
        command(Word::Stop, "STOP", "", "Flow", "Ends the program, and prints the line at which it did."),
        command(Word::Pop, "POP", "", "Flow",
                "Forgets the latest GOSUB and the loops opened since, or else the innermost loop."),
        command(Word::Return, "RETURN RET", "", "Flow", "Goes back to the statement after the latest GOSUB."),
        command(Word::End, "END", "", "Flow", "Ends the program, and closes all channels."),
        command(Word::New, "NEW", "", "Program", "Removes the program and its variables from memory."),
        command(Word::Run, "RUN", "", "Program", "Starts the program from its first line, with empty variables."),
        command(Word::Dir, "DIR", "", "Files", "Prints the names of the files."),
        command(Word::Deg, "DEG", "", "Numbers", "Measures angles in degrees from now on."),
        command(Word::Rad, "RAD", "", "Numbers", "Measures angles in radians, as at the start."),
        command(Word::Bye, "BYE", "", "Program", "Leaves Mobile BASIC."),
        command(Word::Goto, "GOTO GT", "line%", "Flow", "Goes on at that line, whose number may be computed."),
        command(Word::Gosub, "GOSUB GS", "line%", "Flow", "Runs the subroutine at that line, up to its RETURN."),
        command(Word::Sleep, "SLEEP SL", "ms%", "Time", "Waits for that many milliseconds."),
        command(Word::Print, "PRINT PR", "value?", "Screen",
                "Shows one value on a line of its own. `PRINT #channel,value` writes it to a file."),
        command(Word::Rem, "REM", "", "Flow", "Makes the rest of the line a comment."),
        command(Word::Dim, "DIM", "", "Variables", "`DIM A(n)` makes a fresh array with the elements 0 to n-1."),
        command(Word::If, "IF", "", "Flow",
                "`IF condition THEN statements` skips the rest of the line if the condition is 0."),
        other(Word::Then, "THEN TH", "Flow",
              "Comes before the statements of an IF, or the number of the line to go to."),
        command(Word::Cls, "CLS", "", "Screen",
                "Makes the screen white and the pen black, and prints from the top again."),
        command(Word::Plot, "PLOT", "x%, y%", "Drawing", "Sets one pixel."),
        command(Word::DrawLine, "DRAWLINE DL", "x1%, y1%, x2%, y2%", "Drawing",
                "Draws a line that includes both ends."),
        command(Word::FillRect, "FILLRECT FR", "x%, y%, width%, height%", "Drawing", "Fills a rectangle."),
        command(Word::DrawRect, "DRAWRECT DR", "x%, y%, width%, height%", "Drawing", "Outlines a rectangle."),
        command(Word::FillRoundRect, "FILLROUNDRECT FRR", "x%, y%, width%, height%, arcWidth%, arcHeight%", "Drawing",
                "Fills a rectangle with rounded corners."),
        command(Word::DrawRoundRect, "DRAWROUNDRECT DRR", "x%, y%, width%, height%, arcWidth%, arcHeight%", "Drawing",
                "Outlines a rectangle with rounded corners."),
        command(Word::FillArc, "FILLARC FA", "x%, y%, width%, height%, start%, sweep%", "Drawing",
                "Fills a slice of the ellipse in a rectangle. Degrees count anticlockwise from the right."),
        command(Word::DrawArc, "DRAWARC DA", "x%, y%, width%, height%, start%, sweep%", "Drawing",
                "Draws part of the ellipse in a rectangle. Degrees count anticlockwise from the right."),
        command(Word::DrawString, "DRAWSTRING DS", "text$, x%, y%", "Drawing",
                "Draws a text with its top left corner there."),
        command(Word::SetColor, "SETCOLOR SC", "red%, green%, blue%", "Drawing",
                "Sets the pen. Each part is from 0 to 255."),
        command(Word::Blit, "BLIT", "x%, y%, width%, height%, toX%, toY%", "Drawing",
                "Copies a rectangle of the screen to another place."),
        command(Word::For, "FOR", "", "Flow",
                "`FOR I%=first TO last STEP n` repeats up to `NEXT I%`, and runs at least once."),
        other(Word::To, "TO", "Flow", "Comes before the last value of a FOR loop."),
        other(Word::Step, "STEP", "Flow", "Comes before what each pass of a FOR loop adds. Without it, that is 1."),
        command(Word::Next, "NEXT", "&variable!", "Flow", "Ends a pass of the loop over that variable."),
        command(Word::Input, "INPUT IN", "prompt$, &variable?", "Screen",
                "Asks for a value. `INPUT #channel,variable` reads one from a file."),
        command(Word::List, "LIST", " | lineOrFile? | first%, last%", "Program",
                "Prints the program or some of its lines, or writes it to a file as text."),
        command(Word::Enter, "ENTER", "file$", "Program", "Adds the lines of a listing to the program."),
        command(Word::Load, "LOAD", "file$", "Program",
                "Replaces the program by a saved one. In a program, it also runs that."),
        command(Word::Save, "SAVE", "file$", "Program", "Writes the program to a file in tokenised form."),
        command(Word::Delete, "DELETE DEL", "file$", "Files", "Removes a file."),
        command(Word::Edit, "EDIT", "line%", "Program", "Offers that line at the prompt, to be changed."),
        command(Word::Trap, "TRAP TR", "line%", "Flow", "Makes the next error go to that line. -1 takes that back."),
        command(Word::Open, "OPEN OP", "#channel%, file$, mode$", "Files",
                R"(Opens a file or a URL on a channel from 0 to 9, for "INPUT" or "OUTPUT".)"),
        command(Word::Close, "CLOSE CL", "#channel%", "Files", "Closes a channel."),
        command(Word::Note, "NOTE", "#channel%, &offset%", "Files",
                "Stores the position in the file, counted in bytes from 0."),
        command(Word::Point, "POINT", "#channel%, offset%", "Files",
                "Moves to a position. One outside the file means its end."),
        command(Word::Put, "PUT", "#channel%, byte%", "Files", "Writes one byte."),
        command(Word::Get, "GET", "#channel%, &byte%", "Files", "Reads one byte, as -128 to 127."),
        command(Word::Data, "DATA", "", "Variables",
                "Holds values for READ, with commas between them. It needs a line of its own."),
        command(Word::Restore, "RESTORE", "line%", "Variables",
                "Makes READ go on with the DATA from that line on. -1 is the start."),
        command(Word::Read, "READ", "&variable?", "Variables", "Stores the next value of the DATA lines."),
        other(Word::Equal, "="),
        other(Word::Unequal, "<>"),
        other(Word::Less, "<"),
        other(Word::LessOrEqual, "<="),
        other(Word::Greater, ">"),
        other(Word::GreaterOrEqual, ">="),
        other(Word::OpenBracket, "("),
        other(Word::CloseBracket, ")"),
        other(Word::Comma, ","),
        other(Word::Plus, "+"),
        other(Word::Minus, "-"),
        other(Word::Negate, "-"),
        other(Word::Times, "*"),
        other(Word::Divide, "/"),
        other(Word::Power, "^"),
        other(Word::BitAnd, "BITAND", "Operators", "The bits that both integers have."),
        other(Word::BitOr, "BITOR", "Operators", "The bits that either integer has."),
        other(Word::BitXor, "BITXOR", "Operators", "The bits that just one of two integers has."),
        other(Word::Not, "NOT", "Operators", "1 if what follows is 0, otherwise 0."),
        other(Word::And, "AND", "Operators", "1 if neither side is 0. Both are always computed."),
        other(Word::Or, "OR", "Operators", "1 unless both sides are 0. Both are always computed."),
        function(Word::ScreenWidth, "SCREENWIDTH SCW", "0", Integer, "Screen", "The width of the screen in pixels."),
        function(Word::ScreenHeight, "SCREENHEIGHT SCH", "0", Integer, "Screen", "The height of the screen in pixels."),
        function(Word::IsColor, "ISCOLOR", "0", Integer, "Screen", "1 if the screen has colours."),
        function(Word::NumColors, "NUMCOLORS", "0", Integer, "Screen", "How many colours the screen has."),
        function(Word::StringWidth, "STRINGWIDTH STW", "text$", Integer, "Drawing",
                 "How wide DRAWSTRING makes that text."),
        function(Word::StringHeight, "STRINGHEIGHT STH", "text$", Integer, "Drawing",
                 "How high DRAWSTRING makes that text."),
        function(Word::LeftText, "LEFT$", "text$, count%", String, "Strings", "The first characters of a text."),
        function(Word::MidText, "MID$", "text$, start%, count%", String, "Strings",
                 "Part of a text, whose first character is number 1."),
        function(Word::RightText, "RIGHT$", "text$, count%", String, "Strings", "The last characters of a text."),
        function(Word::Chr, "CHR$", "code%", String, "Strings", "The character with that code."),
        function(Word::Str, "STR$", "number!", String, "Strings", "A number as PRINT shows it."),
        function(Word::Len, "LEN", "text$", Integer, "Strings", "How many characters a text has."),
        function(Word::Asc, "ASC", "text$", Integer, "Strings", "The code of the first character."),
        function(Word::Val, "VAL", "text$", Number, "Strings", "The integer that a text spells, or else the float."),
        function(Word::Up, "UP", "0", Integer, "Keys", "Not 0 while up or 2 is held."),
        function(Word::Down, "DOWN", "0", Integer, "Keys", "Not 0 while down or 8 is held."),
        function(Word::Left, "LEFT", "0", Integer, "Keys", "Not 0 while left or 4 is held."),
        function(Word::Right, "RIGHT", "0", Integer, "Keys", "Not 0 while right or 6 is held."),
        function(Word::Fire, "FIRE", "0", Integer, "Keys", "Not 0 while the centre key or 5 is held."),
        function(Word::GameA, "GAMEA", "0", Integer, "Keys", "Not 0 while the key 1 is held."),
        function(Word::GameB, "GAMEB", "0", Integer, "Keys", "Not 0 while the key 3 is held."),
        function(Word::GameC, "GAMEC", "0", Integer, "Keys", "Not 0 while the key 7 is held."),
        function(Word::GameD, "GAMED", "0", Integer, "Keys", "Not 0 while the key 9 is held."),
        function(Word::Days, "DAYS", "0", Integer, "Time", "The days since 1970 began, in UTC."),
        function(Word::Milliseconds, "MILLISECONDS", "0", Integer, "Time", "The milliseconds since midnight, in UTC."),
        function(Word::Year, "YEAR", "days%, ms%", Integer, "Time", "The year of that moment in local time."),
        function(Word::Month, "MONTH", "days%, ms%", Integer, "Time",
                 "The month, from 1 to 12, of that moment in local time."),
        function(Word::Day, "DAY", "days%, ms%", Integer, "Time", "The day of the month of that moment in local time."),
        function(Word::Hour, "HOUR", "days%, ms%", Integer, "Time",
                 "The hour, from 0 to 23, of that moment in local time."),
        function(Word::Minute, "MINUTE", "days%, ms%", Integer, "Time", "The minute of that moment in local time."),
        function(Word::Second, "SECOND", "days%, ms%", Integer, "Time", "The second of that moment in local time."),
        function(Word::Millisecond, "MILLISECOND", "days%, ms%", Integer, "Time",
                 "The millisecond of that moment in local time."),
        function(Word::Rnd, "RND", "0", Integer, "Numbers", "A random integer of 32 bits, which may be negative."),
        function(Word::Err, "ERR", "0", Integer, "Flow", "The number of the error that was trapped last."),
        function(Word::Fre, "FRE", "what%", Integer, "Program",
                 "Bytes: 0 left for the program, 1 its size, 2 its limit, 3 free memory, 4 all memory."),
        function(Word::Mod, "MOD", "dividend%, divisor%", Integer, "Numbers",
                 "The remainder, which has the dividend's sign."),
        function(Word::EditForm, "EDITFORM EF", "title$, proceed$, cancel$, label$, text$, maxLength%, mode%", Integer,
                 "Forms",
                 "Lets the user change a string variable, and gives its length or -1. Assigned to a string, it gives "
                 "the text."),
        function(Word::GaugeForm, "GAUGEFORM GF", "title$, proceed$, cancel$, label$, max%, value%, mode%", Integer,
                 "Forms", "Shows a gauge, which mode 1 lets the user move, and gives its value or -1."),
        function(Word::ChoiceForm, "CHOICEFORM CF", "title$, proceed$, cancel$, label$, items$(), mode%", Integer,
                 "Forms", "Gives the index of the chosen item or, in mode 1, a bit for each. Cancel gives -1."),
        function(Word::DateForm, "DATEFORM DF", "title$, proceed$, cancel$, label$, moment%(), mode%", Integer, "Forms",
                 "Lets the user change the days and milliseconds in an array, and gives 1 on proceed."),
        function(Word::MessageForm, "MESSAGEFORM MSF", "title$, proceed$, cancel$, label$, message$", Integer, "Forms",
                 "Shows a message, and gives 1 on proceed or -1."),
        function(Word::Log, "LOG", "x", Float, "Numbers", "The natural logarithm."),
        function(Word::Exp, "EXP", "x", Float, "Numbers", "e to that power."),
        function(Word::Sqr, "SQR", "x", Float, "Numbers", "The square root."),
        function(Word::Sin, "SIN", "angle", Float, "Numbers", "The sine."),
        function(Word::Cos, "COS", "angle", Float, "Numbers", "The cosine."),
        function(Word::Tan, "TAN", "angle", Float, "Numbers", "The tangent."),
        function(Word::Asin, "ASIN", "x", Float, "Numbers", "The angle with that sine."),
        function(Word::Acos, "ACOS", "x", Float, "Numbers", "The angle with that cosine."),
        function(Word::Atan, "ATAN", "x", Float, "Numbers", "The angle with that tangent."),
        function(Word::Abs, "ABS", "number!", Number, "Numbers", "The number without its sign."),
        other(Word::ForEqual, "="),
        other(Word::Hash, "#"),
        command(Word::PrintTo, "PRINT", "#channel%, value?", "Files",
                "Writes a number as 4 bytes, or a string with its length."),
        command(Word::InputFrom, "INPUT", "#channel%, &variable?", "Files",
                "Reads what `PRINT #` has written for the same type."),
        other(Word::Colon, ":"),
        command(Word::GelGrab, "GELGRAB GG", "gel$, x%, y%, width%, height%", "Sprites",
                "Makes a gel, a named picture, from a rectangle of the screen."),
        command(Word::DrawGel, "DRAWGEL DG", "gel$, x%, y%", "Sprites", "Draws a gel on the screen."),
        command(Word::SpriteGel, "SPRITEGEL SG", "sprite$, gel$", "Sprites",
                "Makes a sprite show a gel, and creates the sprite if it is new."),
        command(Word::SpriteMove, "SPRITEMOVE SM", "sprite$, x%, y%", "Sprites",
                "Puts a sprite's top left corner there."),
        function(Word::SpriteHit, "SPRITEHIT SH", "sprite$, other$", Integer, "Sprites", "1 if two sprites overlap."),
        function(Word::ReadDir, "READDIR$", "pattern$", String, "Files",
                 R"(The first name that fits a pattern or, for "", the next. "" after the last.)"),
        function(Word::Property, "PROPERTY$", "name$", String, "Phone",
                 R"(A property of the phone such as "microedition.platform", or "".)"),
        command(Word::GelLoad, "GELLOAD GL", "gel$, file$ | gel$, x%, y%, width%, height%", "Sprites",
                "Makes a gel from an image file, or from a rectangle of the screen."),
        function(Word::GelWidth, "GELWIDTH GW", "gel$", Integer, "Sprites", "The width of a gel."),
        function(Word::GelHeight, "GELHEIGHT GH", "gel$", Integer, "Sprites", "The height of a gel."),
        command(Word::PlayWav, "PLAYWAV PW", "file$", "Phone", "Plays a sound file."),
        command(Word::PlayTone, "PLAYTONE PT", "note%, ms%", "Phone",
                "Plays a note, counted in semitones from middle C."),
        function(Word::Inkey, "INKEY IK", "0", Integer, "Keys", "The code of the key that is held, or 0."),
        function(Word::Select, "SELECT SEL", "title$, item$, ...", Integer, "Forms",
                 "Lets the user choose an item, and gives its index."),
        command(Word::Alert, "ALERT AL", "title$, text$, image$, kind%, ms%", "Forms", "Shows a note for a time."),
        command(Word::SetFont, "SETFONT SF", "size%", "Drawing", "Chooses the size of text."),
        command(Word::MenuAdd, "MENUADD MA", "label$, kind%, priority%", "Forms", "Adds a command to the menu."),
        function(Word::MenuItem, "MENUITEM MI", "0", String, "Forms", "The command of the menu that was chosen."),
        command(Word::MenuRemove, "MENUREMOVE MR", "label$", "Forms", "Takes a command from the menu."),
        command(Word::Call, "CALL", "file$", "Program", "Runs another program up to its ENDSUB."),
        command(Word::EndSub, "ENDSUB ES", "", "Program", "Goes back to the program that used CALL."),
        command(Word::Repaint, "REPAINT RE", "", "Screen", "Shows what has been drawn now."),
        function(Word::SendSms, "SENDSMS SS", "number$, text$", Integer, "Phone",
                 "Sends a message, and gives 1 if that worked. It may also stand as a statement."),
        function(Word::Rand, "RAND", "min%, max%", Integer, "Numbers", "A random integer from min to below max."),
        command(Word::AlphaGel, "ALPHAGEL AG", "gel$, alpha%", "Sprites", "Makes a gel translucent."),
        command(Word::ColorAlphaGel, "COLORALPHAGEL CAG", "gel$, alpha%, red%, green%, blue%", "Sprites",
                "Tints a gel."),
        command(Word::PlatformRequest, "PLATFORMREQUEST PFR", "url$", "Phone", "Hands a URL to the phone."),
        command(Word::DelGel, "DELGEL", "gel$", "Sprites", "Removes a gel."),
        command(Word::DelSprite, "DELSPRITE", "sprite$", "Sprites", "Removes a sprite."),
        function(Word::MkDir, "MKDIR", "path$", Integer, "Files", "Makes a directory, and gives 1 if that worked."),
        function(Word::PointPressed, "POINTPRESSED", "0", Integer, "Keys", "Not 0 if the pen has come down."),
        function(Word::PointDragged, "POINTDRAGGED", "0", Integer, "Keys", "Not 0 if the pen has been dragged."),
        function(Word::PointHold, "POINTHOLD", "0", Integer, "Keys", "Not 0 while the pen is down."),
        function(Word::PointX, "POINTX", "0", Integer, "Keys", "How far from the left the pen is."),
        function(Word::PointY, "POINTY", "0", Integer, "Keys", "How far from the top the pen is."),
    };
    return all;
}

const Keyword& keywordOf(Word word) {
    return keywords()[static_cast<std::size_t>(word == Word::Assign ? Word::Equal : word)];
}

const Keyword* findKeyword(std::string_view name) {
    static const auto byName = [] {
        std::unordered_map<std::string_view, const Keyword*> map;
        for (const Keyword& keyword : keywords()) {
            map.emplace(keyword.name, &keyword);
            map.emplace(keyword.shortName.empty() ? keyword.name : keyword.shortName, &keyword);
        }
        return map;
    }();
    const auto found = byName.find(name);
    return found != byName.end() ? found->second : nullptr;
}

} // namespace mshell::basic
