#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace mshell::basic {

/// The keywords and signs, by the numbers that they have in a tokenised file.
// clang-format off
enum class Word : std::uint8_t {
    Stop, Pop, Return, End, New, Run, Dir, Deg, Rad, Bye, Goto, Gosub, Sleep, Print, Rem, Dim, If, Then, Cls,
    Plot = 19, DrawLine, FillRect, DrawRect, FillRoundRect, DrawRoundRect, FillArc, DrawArc, DrawString, SetColor,
    Blit, For, To, Step, Next,
    Input = 34, List, Enter, Load, Save, Delete, Edit, Trap, Open, Close, Note, Point, Put, Get, Data, Restore, Read,
    Equal = 51, Unequal, Less, LessOrEqual, Greater, GreaterOrEqual, OpenBracket, CloseBracket, Comma, Plus, Minus,
    Negate, Times, Divide, Power, BitAnd, BitOr, BitXor, Not, And, Or,
    ScreenWidth = 72, ScreenHeight, IsColor, NumColors, StringWidth, StringHeight, LeftText, MidText, RightText, Chr,
    Str, Len, Asc, Val, Up, Down, Left, Right, Fire, GameA, GameB, GameC, GameD,
    Days = 95, Milliseconds, Year, Month, Day, Hour, Minute, Second, Millisecond, Rnd, Err, Fre, Mod, EditForm,
    GaugeForm, ChoiceForm, DateForm, MessageForm,
    Log = 113, Exp, Sqr, Sin, Cos, Tan, Asin, Acos, Atan, Abs, ForEqual, Hash, PrintTo, InputFrom, Colon,
    GelGrab = 128, DrawGel, SpriteGel, SpriteMove, SpriteHit, ReadDir, Property, GelLoad, GelWidth, GelHeight,
    PlayWav, PlayTone, Inkey, Select, Alert, SetFont,
    MenuAdd = 144, MenuItem, MenuRemove, Call, EndSub, Repaint, SendSms, Rand, AlphaGel, ColorAlphaGel,
    PlatformRequest, DelGel, DelSprite, MkDir, PointPressed, PointDragged, PointHold, PointX, PointY,
    Assign = 0xf6,
};
// clang-format on

enum class ValueType : std::uint8_t {
    Integer,
    Float,
    String,
    /// An integer or a float, of which only running tells.
    Number,
    /// A parameter that takes all of these.
    Any,
};

/// What a name's last character says.
ValueType typeOfName(std::string_view name);

struct Parameter {
    enum class Passing : std::uint8_t {
        Value,
        /// After a `#`.
        Channel,
        /// A variable or an element, which is given a value.
        Target,
        Array,
        /// Any number, or nothing. It is not passed on.
        Dummy,
    };

    /// As help shows it.
    std::string_view name;
    ValueType type = ValueType::Integer;
    Passing passing = Passing::Value;
};

/// One way to write a keyword's arguments.
struct Form {
    std::vector<Parameter> parameters;
    bool repeatsLast = false;

    bool accepts(std::size_t count) const;
    const Parameter& at(std::size_t index) const { return parameters[std::min(index, parameters.size() - 1)]; }
};

struct Keyword {
    enum class Kind : std::uint8_t { Command, Function, Other };

    Word word;
    /// In upper case.
    std::string_view name;
    /// What later editions also take, if anything.
    std::string_view shortName;
    Kind kind;
    /// The shortest first.
    std::vector<Form> forms;
    /// Of a function.
    ValueType result;
    std::string_view topic;
    /// Empty for a sign.
    std::string_view help;

    /// Programs for the first editions may use such a word as a name.
    bool isLater() const {
        return word >= Word::PlayWav || word == Word::GelGrab || word == Word::GelWidth || word == Word::GelHeight;
    }
    /// The others of later editions are known so that their programs can be read, and fail when they are reached.
    bool isSupported() const;
    bool mayStartStatement() const { return kind == Kind::Command || word == Word::SendSms; }
    /// Null if none takes that many arguments.
    const Form* formFor(std::size_t count) const;
};

/// By their numbers, without Assign.
std::span<const Keyword> keywords();
const Keyword& keywordOf(Word word);
/// By its name or its short name, in upper case. Of those that are spelled alike it is the first. Null if there is
/// none.
const Keyword* findKeyword(std::string_view name);

} // namespace mshell::basic
