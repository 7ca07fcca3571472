#include "core/io/matlab/script.h"

#include "core/base/typed_text.h"

namespace luciole::matlab {
namespace {

/// What MATPOWER's idx_ functions return, in order. Each value is one more than the last unless it is given.
const std::map<std::string_view, std::string_view> column_names{
    {"idx_bus", "PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q "
                "MU_VMAX MU_VMIN"},
    {"idx_brch", "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST "
                 "ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX"},
    {"idx_gen", "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11 PC2 "
                "QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF"},
    {"idx_cost", "PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST"},
};

std::vector<std::pair<std::string, double>> numbered(std::string_view names) {
    std::vector<std::pair<std::string, double>> columns;
    double number = 0;
    for (const std::string_view entry : split(names, " ")) {
        const std::vector<std::string_view> parts = split(entry, "=");
        number = parts.size() == 2 ? *parse_number(parts[1]) : number + 1;
        columns.emplace_back(parts[0], number);
    }
    return columns;
}

bool is_one_of(const Token& token, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, token.text) != words.end();
}

bool opens_block(const Token& token) {
    return is_one_of(token, {"if", "for", "parfor", "while", "switch", "try"});
}

bool closes_block(const Token& token) {
    return is_one_of(token, {"end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction"});
}

class Interpreter {
public:
    explicit Interpreter(std::string_view text) : tokens_(text) {}

    Script run() && {
        if (find_statement() && tokens_.accept("function")) {
            function_line();
        }
        while (find_statement() && statement()) {
        }
        script_.last_line = tokens_.peek(std::numeric_limits<int>::max()).line;
        return std::move(script_);
    }

private:
    bool find_statement() {
        for (; tokens_.peek().ends_statement(); tokens_.next()) {
            if (tokens_.peek().kind == TokenKind::file_end) {
                if (!open_ifs_.empty()) {
                    throw LineFault{open_ifs_.back(), Text::tr("This “if” has no “end”.")};
                }
                return false;
            }
        }
        return true;
    }

    void skip_statement() { tokens_.move_to(tokens_.position() + tokens_.statement_length()); }

    void end_statement() const {
        if (!tokens_.peek().ends_statement()) {
            tokens_.refuse_next();
        }
    }

    void function_line() {
        if (tokens_.peek().is("[")) {
            script_.outputs = name_list();
            tokens_.expect("=");
        } else if (tokens_.peek(1).is("=")) {
            script_.outputs = {std::string(tokens_.next().text)};
            tokens_.next();
        }
        script_.function_name = tokens_.peek().text;
        skip_statement();
    }

    std::vector<std::string> name_list() {
        std::vector<std::string> names;
        for (tokens_.expect("["); !tokens_.accept("]"); tokens_.accept(",")) {
            if (tokens_.peek().kind != TokenKind::name && !tokens_.peek().is("~")) {
                tokens_.refuse_next();
            }
            names.emplace_back(tokens_.next().text);
        }
        return names;
    }

    /// False once the function is over.
    bool statement() {
        const Token& first = tokens_.peek();
        refuse_hidden_code();
        if (first.is("return") || first.is("function")) {
            return false;
        }
        if (closes_block(first) && open_ifs_.empty()) {
            tokens_.next();
            if (find_statement() && !tokens_.peek().is("function")) {
                throw LineFault{first.line, Text::tr("This “end” has no “if”.")};
            }
            return false;
        }
        if (first.is("if")) {
            open_ifs_.push_back(first.line);
            enter_true_branch();
        } else if (!open_ifs_.empty() && ends_branch(first)) {
            leave_if();
        } else if (first.is("[")) {
            name_columns();
        } else if (tokens_.accept("define_constants")) {
            for (const auto& [function, names] : column_names) {
                for (const auto& [name, number] : numbered(names)) {
                    set(name, Matrix::scalar(number), first.line);
                }
            }
        } else if (first.kind == TokenKind::name && !opens_block(first) && assigns()) {
            assignment();
        } else if (changes_nothing(first)) {
            skip_statement();
        } else {
            throw not_understood(first);
        }
        return true;
    }

    static LineFault not_understood(const Token& token) {
        return {token.line, Text::tr("“%1” is not understood, and the statement could change the data. Case files are "
                                     "read, never run.")
                                .arg(std::string(token.text))};
    }

    /// These can set any variable from inside an expression.
    void refuse_hidden_code() const {
        const std::size_t length = tokens_.statement_length();
        for (std::size_t i = 0; i < length; ++i) {
            const Token& token = tokens_.peek(i);
            if (token.kind == TokenKind::name && is_one_of(token, {"eval", "evalc", "evalin", "assignin", "feval"})) {
                throw not_understood(token);
            }
        }
    }

    bool changes_nothing(const Token& first) const {
        const bool alone = tokens_.peek(1).ends_statement();
        return is_one_of(first, {"disp", "display", "fprintf", "printf", "warning", "format", "clc", "close"}) ||
               (first.is("clear") && script_.variables.empty()) || (alone && script_.variables.contains(first.text));
    }

    bool assigns() const {
        const std::size_t length = tokens_.statement_length();
        int depth = 0;
        for (std::size_t i = 1; i < length; ++i) {
            const Token& token = tokens_.peek(i);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            if (depth == 0 && token.is("=")) {
                return true;
            }
        }
        return false;
    }

    static bool ends_branch(const Token& token) {
        return closes_block(token) || token.is("else") || token.is("elseif");
    }

    void skip_branch() {
        for (int depth = 0; find_statement() && (depth > 0 || !ends_branch(tokens_.peek()));) {
            depth += opens_block(tokens_.peek()) ? 1 : closes_block(tokens_.peek()) ? -1 : 0;
            if (!tokens_.accept("else")) {
                skip_statement();
            }
        }
    }

    void enter_true_branch() {
        while (tokens_.accept("if") || tokens_.accept("elseif")) {
            const int line = tokens_.peek().line;
            const Matrix condition = evaluator_.expression();
            if (!condition.numeric(line).cells.empty() && std::ranges::count(condition.cells, 0.0) == 0) {
                return;
            }
            skip_branch();
        }
        tokens_.accept("else");
    }

    void leave_if() {
        while (!closes_block(tokens_.next())) {
            skip_branch();
        }
        open_ifs_.pop_back();
    }

    void name_columns() {
        const std::vector<std::string> names = name_list();
        tokens_.expect("=");
        const Token& function = tokens_.next();
        const auto found = column_names.find(function.text);
        if (found == column_names.end() || numbered(found->second).size() < names.size()) {
            throw not_understood(function);
        }
        if (tokens_.accept("(")) {
            tokens_.expect(")");
        }
        end_statement();
        const auto columns = numbered(found->second);
        for (std::size_t i = 0; i < names.size(); ++i) {
            set(names[i], Matrix::scalar(columns[i].second), function.line);
        }
    }

    void set(const std::string& name, Matrix value, int line) {
        script_.variables[name] = {.value = std::move(value), .line = line};
    }

    void assignment() {
        const std::size_t end = tokens_.position() + tokens_.statement_length();
        const Token& target = tokens_.next();
        const std::string name(target.text);
        if (tokens_.peek().is("=") && tokens_.peek(1).is("struct") && end <= tokens_.position() + 4 &&
            !has_fields(name)) { // An empty struct, whose fields follow.
            tokens_.move_to(end);
            return;
        }
        try {
            assign_to(name, target.line);
        } catch (const LineFault& fault) {
            Variable& variable = script_.variables[name];
            variable = {.line = target.line, .fault = variable.fault.value_or(fault)};
            tokens_.move_to(end);
        }
        if (has_fields(name)) {
            script_.variables[name].known();
            throw not_understood(target);
        }
    }

    bool has_fields(const std::string& name) const {
        const auto next = script_.variables.lower_bound(name + ".");
        return next != script_.variables.end() && next->first.starts_with(name + ".");
    }

    void assign_to(const std::string& name, int line) {
        if (tokens_.accept("=")) {
            Matrix value = evaluator_.expression();
            end_statement();
            set(name, std::move(value), line);
            return;
        }
        Variable& variable = script_.variables.try_emplace(name, Variable{.line = line}).first->second;
        const Indices indices = evaluator_.indices(variable.known());
        tokens_.expect("=");
        const Matrix value = evaluator_.expression();
        end_statement();
        const std::size_t size = variable.value.cells.size();
        assign(variable.value, indices, value, line);
        const bool one_cell =
            std::ranges::all_of(indices, [](const auto& index) { return index && index->is_scalar(); });
        evaluator_.spend(one_cell && size == variable.value.cells.size() ? 1 : variable.value.cells.size(), line);
    }

    Tokens tokens_;
    Script script_;
    Evaluator evaluator_{tokens_, script_.variables};
    std::vector<int> open_ifs_; ///< The line of each.
};

} // namespace

Script evaluate_script(std::string_view text) {
    return Interpreter(text).run();
}

} // namespace luciole::matlab
