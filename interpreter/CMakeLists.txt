add_library(interpreter STATIC
    basic/assist/insight.cpp
    basic/assist/keyword_symbols.cpp
    basic/assist/renumber.cpp
    basic/assist/shape.cpp
    basic/code_writer.cpp
    basic/compiler.cpp
    basic/data_format.cpp
    basic/expression_generator.cpp
    basic/expression_parser.cpp
    basic/fault.cpp
    basic/flow_functions.cpp
    basic/keywords.cpp
    basic/lexer.cpp
    basic/listing.cpp
    basic/listing_file.cpp
    basic/machine.cpp
    basic/number.cpp
    basic/parser.cpp
    basic/program_generator.cpp
    basic/program_scope.cpp
    basic/shell_compiler.cpp
    basic/snippet.cpp
    basic/statement_generator.cpp
    basic/tokenised_reader.cpp
    basic/tokenised_writer.cpp
    basic/value_functions.cpp
    basic/variable_table.cpp
    basic/warnings.cpp
    basic/workspace.cpp
    library/array_module.cpp
    library/builtins.cpp
    library/calendar.cpp
    library/math_module.cpp
    library/named_fields.cpp
    library/ordering.cpp
    library/saved_values.cpp
    library/text_builtins.cpp
    library/text_search.cpp
    library/time_text.cpp
    m/assist/insight.cpp
    m/assist/known_modules.cpp
    m/assist/library_symbols.cpp
    m/assist/parsed_file.cpp
    m/assist/shape.cpp
    m/assist/token_context.cpp
    m/class_remedies.cpp
    m/compiler.cpp
    m/declarer.cpp
    m/expression_generator.cpp
    m/expression_parser.cpp
    m/expression_resolver.cpp
    m/formatter.cpp
    m/generator.cpp
    m/instance_generator.cpp
    m/lexer.cpp
    m/module_set.cpp
    m/name_scope.cpp
    m/open_blocks.cpp
    m/operator_generator.cpp
    m/parser.cpp
    m/remedies.cpp
    m/resolver.cpp
    m/shell_compiler.cpp
    m/shell_completion.cpp
    m/simple_call.cpp
    m/snippet.cpp
    m/spelling.cpp
    m/statement_parser.cpp
    m/symbols.cpp
    m/token_stream.cpp
    m/tree_walk.cpp
    m/version.cpp
    m/warnings.cpp
    runtime/array.cpp
    runtime/equality.cpp
    runtime/heap.cpp
    runtime/key_table.cpp
    runtime/number_text.cpp
    runtime/script_error.cpp
    runtime/string.cpp
    runtime/text_encoding.cpp
    runtime/unicode.cpp
    runtime/value_text.cpp
    vm/call.cpp
    vm/diagnostic.cpp
    vm/evaluator.cpp
    vm/execute.cpp
    vm/inspector.cpp
    vm/native_module.cpp
    vm/operations.cpp
    vm/process.cpp
    vm/program_builder.cpp
    vm/source.cpp
    vm/tracer.cpp
)
target_link_libraries(interpreter PRIVATE ICU::uc ICU::i18n)
target_precompile_headers(interpreter PRIVATE
    <algorithm> <array> <cmath> <deque> <functional> <map> <memory> <optional> <span> <string> <unordered_map> <variant>
    <vector>)

# A fused multiply-add would round differently from one machine to the next.
target_compile_options(interpreter PRIVATE -ffp-contract=off)
# GCC would otherwise merge the jumps that end each instruction, and so undo the threaded dispatch.
set_source_files_properties(vm/execute.cpp PROPERTIES
    COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:-fno-crossjumping;-fno-gcse;-fno-tree-slp-vectorize>"
    SKIP_PRECOMPILE_HEADERS ON)
