#include "emulator/screen/command_queue.h"

#include <algorithm>

namespace mshell {

void CommandQueue::setKeyMode(KeyMode mode) {
    keyMode_ = mode;
    heldKeys_.clear();
    std::erase_if(commands_, [](const Command& command) { return std::holds_alternative<int>(command); });
}

void CommandQueue::setPenMode(PenMode mode) {
    penMode_ = mode;
    isPenDown_ = isPenDown_ && mode != PenMode::Ignored;
}

std::optional<Command> CommandQueue::take() {
    if (commands_.empty()) {
        return std::nullopt;
    }
    Command command = std::move(commands_.front());
    commands_.pop_front();
    return command;
}

void CommandQueue::addKey(const KeyEvent& event) {
    const KeyId id = phoneKeyFor(event.id);
    if (keyMode_ == KeyMode::Ignored || keyCode(id) == 0) {
        return;
    }
    if (event.action == KeyAction::Release) {
        if (std::erase(heldKeys_, id) > 0 && keyMode_ == KeyMode::PressAndRelease) {
            add(-scanCode(id));
        }
        return;
    }
    const bool wasHeld = std::ranges::find(heldKeys_, id) != heldKeys_.end();
    const bool isNew = !wasHeld && event.action == KeyAction::Press;
    if (isNew) {
        heldKeys_.push_back(id);
    }
    if (keyMode_ == KeyMode::PressAndRelease) {
        if (isNew) {
            add(scanCode(id));
        }
    } else if (keyMode_ == KeyMode::Strokes && (event.action == KeyAction::Press || (wasHeld && commands_.empty()))) {
        // Repeats wait for the script to catch up, or a slow one would go on moving after the key is up.
        add(keyCode(id));
    }
}

void CommandQueue::addPointer(const PointerEvent& event, QPoint origin) {
    if (penMode_ == PenMode::Ignored || (event.action != PointerAction::Press && !isPenDown_)) {
        return;
    }
    isPenDown_ = event.action != PointerAction::Release;
    add(PenCommand{penMode_ == PenMode::Relative ? event.position - origin : event.position, isPenDown_ ? 1 : 0});
}

void CommandQueue::add(Command command) {
    if (commands_.size() == capacity) {
        commands_.pop_front();
    }
    commands_.push_back(std::move(command));
}

} // namespace mshell
