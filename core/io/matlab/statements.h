#pragma once

#include "core/io/matlab/column_names.h"
#include "core/io/matlab/script.h"

#include <set>

namespace luciole::matlab {

/// Where a statement stands.
struct Block {
    Reach reach = Reach::surely;
    int line = 0;
    bool own_variables = false; ///< It is in another function, and cannot change those of the first.
};

bool is_keyword(const Token& token);

/// Evaluates the statements that are not keywords: assignments and calls.
class Statements {
public:
    Statements(Tokens& tokens, Script& script) : tokens_(tokens), script_(script) {}

    /// Moves to the end of the statement, whether or not it was understood.
    void evaluate(const Block& block);
    /// The value of a condition; none if it cannot be worked out. Moves past it.
    std::optional<Matrix> condition();
    void skip();
    /// Reads "[a, b]".
    std::vector<std::string> name_list();

private:
    std::size_t length() const;
    bool assigns() const;
    /// In the rest of the statement.
    bool mentions(std::string_view name) const;
    SkippedStatement skipped_here() const;
    void call();
    void assign_one(const SkippedStatement& statement);
    void assign_several(const SkippedStatement& statement);
    void assign_to(const std::string& name, int line);
    void note_row(const std::string& name, const Variable& variable);
    void note_written(const Block& block);
    void note_if_faulty_table(std::size_t start, const LineFault& fault);
    void leave_unknown(const std::string& name, const SkippedStatement& statement, const LineFault& fault);
    void set(const std::string& name, Matrix value, int line);
    void require_end() const;

    Tokens& tokens_;
    Script& script_;
    Evaluator evaluator_{tokens_, script_.variables};
    std::set<std::string> row_by_row_;
};

} // namespace luciole::matlab
