#pragma once

#include "core/io/matlab/matrix.h"
#include "core/io/matlab/tokens.h"
#include "core/io/text/source_lines.h"

#include <map>

namespace luciole::matlab {

struct Variable {
    Matrix value;
    int line = 1;                   ///< Of the statement that made it.
    std::optional<LineFault> fault; ///< Why its value is unknown. It is harmless until the value is needed.

    /// Throws the fault, if there is one.
    const Matrix& known() const;
};

/// A struct's fields are variables of their own, such as "mpc.bus".
using Variables = std::map<std::string, Variable, std::less<>>;

/// Evaluates expressions as it reads them. Throws LineFault.
class Evaluator {
public:
    Evaluator(Tokens& tokens, const Variables& variables) : tokens_(tokens), variables_(variables) {}

    Matrix expression() { return binary(1, {}); }
    /// Reads "(rows, columns)", in which `end` refers to `indexed`.
    Indices indices(const Matrix& indexed);
    /// Counts work done, and refuses to go on once a file has asked for more than any case needs.
    void spend(std::size_t cells, int line);

private:
    struct Context {
        bool in_brackets = false;  ///< Where a space separates values.
        std::optional<double> end; ///< The value of `end`, inside an index.
        int depth = 0;
    };

    Matrix binary(int least_precedence, Context context);
    Matrix unary(int least_precedence, Context context);
    Matrix primary(Context context);
    Matrix named(Context context);
    Indices indices(const Matrix& indexed, Context context);
    Matrix bracketed(Context context);
    Matrix bracketed_row(Context context);
    std::optional<double> plain_number();

    Tokens& tokens_;
    const Variables& variables_;
    std::size_t spent_ = 0;
};

} // namespace luciole::matlab
