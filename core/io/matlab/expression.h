#pragma once

#include "core/io/matlab/arithmetic.h"
#include "core/io/matlab/tokens.h"
#include "core/io/text/source_lines.h"

#include <map>
#include <utility>

namespace luciole::matlab {

/// A statement that was not evaluated, and might have changed data.
struct SkippedStatement {
    int line = 1;
    std::string words; ///< How it starts.

    auto operator<=>(const SkippedStatement&) const = default;
};

struct Variable {
    Matrix value;
    int line = 1;                          ///< Of the statement that made it.
    std::optional<LineFault> fault;        ///< Why its value is unknown. It is harmless until the value is needed.
    std::optional<SkippedStatement> doubt; ///< The first that sets it, or anything that it was worked out from.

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
    /// One factor of a product.
    Matrix factor() { return binary(power_precedence, {}); }
    /// That of a variable which was read since the last call, if any has one.
    std::optional<SkippedStatement> take_doubt() { return std::exchange(doubt_, std::nullopt); }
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
    std::optional<Matrix> mixed_cells();
    Matrix bracketed_row(Context context);
    std::optional<double> plain_number();

    Tokens& tokens_;
    const Variables& variables_;
    std::size_t spent_ = 0;
    std::optional<SkippedStatement> doubt_;
};

} // namespace luciole::matlab
