#include "core/io/matlab/script.h"

#include "core/io/matlab/statements.h"

#include <set>

namespace luciole::matlab {
namespace {

bool closes_block(const Token& token) {
    return token.is_any({"end", "endif", "endfor", "endwhile", "endswitch", "end_try_catch", "endfunction"});
}

/// Follows the keywords, to say of each statement whether it would be reached.
class Interpreter {
public:
    explicit Interpreter(std::string_view text) : tokens_(text) {}

    Script run() && {
        if (find_statement() && tokens_.accept("function")) {
            function_line();
        }
        for (Block block; body(block), find_statement();) {
            const Token& keyword = tokens_.next();
            if (keyword.is("function")) {
                statements_.skip();
                block = {Reach::perhaps, keyword.line, true};
            } else if (!closes_block(keyword) || (find_statement() && !tokens_.peek().is("function"))) {
                throw LineFault{keyword.line, Text::tr("This “%1” has no “if”.").arg(std::string(keyword.text))};
            }
        }
        script_.last_line = tokens_.peek().line;
        return std::move(script_);
    }

private:
    bool find_statement() {
        for (; tokens_.peek().ends_statement(); tokens_.next()) {
            if (tokens_.peek().kind == TokenKind::file_end) {
                return false;
            }
        }
        return true;
    }

    void function_line() {
        if (tokens_.peek().is("[")) {
            script_.outputs = statements_.name_list();
            tokens_.expect("=");
        } else if (tokens_.peek(1).is("=")) {
            script_.outputs = {std::string(tokens_.next().text)};
            tokens_.next();
        }
        script_.function_name = tokens_.peek().text;
        script_.variables["nargin"].value = Matrix::scalar(0);
        statements_.skip();
    }

    /// Up to the keyword that ends it.
    void body(const Block& block) {
        constexpr int deepest = 100;
        if (++depth_ > deepest) {
            throw LineFault{tokens_.peek().line, Text::tr("Blocks are nested too deeply.")};
        }
        while (find_statement()) {
            const Token& first = tokens_.peek();
            const Block here = returned_ && !block.own_variables ? within(block, Reach::never, block.line) : block;
            if (!is_keyword(first)) {
                statements_.evaluate(here);
            } else if (tokens_.accept("return")) {
                returned_ = returned_ || here.reach == Reach::surely;
            } else if (first.is_any({"if", "switch", "for", "parfor", "while", "try"})) {
                compound(here);
            } else {
                break;
            }
        }
        --depth_;
    }

    static Block within(const Block& outer, Reach reach, int line) {
        reach = std::max(reach, outer.reach);
        return {reach, reach == Reach::surely ? 0 : line, outer.own_variables};
    }

    void compound(const Block& outer) {
        const Token& opener = tokens_.peek();
        if (opener.is("if") || opener.is("switch")) {
            branches(outer);
        } else if (tokens_.accept("try")) {
            body(outer);
            if (tokens_.accept("catch")) {
                body(within(outer, Reach::never, opener.line));
            }
        } else {
            const Block loop = within(outer, Reach::perhaps, opener.line);
            if (tokens_.next().is("while")) {
                statements_.skip();
            } else {
                statements_.evaluate(loop); // Its counter is set like any other variable.
            }
            body(loop);
        }
        if (!closes_block(tokens_.next())) {
            throw LineFault{opener.line, Text::tr("This “%1” has no “end”.").arg(std::string(opener.text))};
        }
    }

    std::optional<Matrix> condition(const Block& block) {
        if (block.reach == Reach::surely) {
            return statements_.condition();
        }
        statements_.skip();
        return std::nullopt;
    }

    /// Whether the branch that starts here is taken, if none before it was.
    Reach reach_of(const Token& keyword, const std::optional<Matrix>& switched, const Block& outer) {
        if (keyword.is_any({"else", "otherwise"})) {
            return Reach::surely;
        }
        const std::optional<Matrix> value = condition(outer);
        if (!value || (keyword.is("case") ? !switched || !switched->is_scalar() : !value->texts.empty())) {
            return Reach::perhaps;
        }
        bool holds = !value->cells.empty() && std::ranges::count(value->cells, 0.0) == 0;
        if (keyword.is("case")) {
            holds = switched->texts.empty()
                        ? value->texts.empty() && std::ranges::count(value->cells, switched->cells[0]) > 0
                        : std::ranges::count(value->texts, switched->texts[0]) > 0;
        }
        return holds ? Reach::surely : Reach::never;
    }

    void branches(const Block& outer) {
        std::optional<Matrix> switched;
        const bool is_switch = tokens_.accept("switch");
        if (is_switch) {
            switched = condition(outer);
            find_statement();
        }
        Reach left = Reach::surely; // Whether the branches so far have let the run through.
        const auto starts_branch = [&](const Token& token) {
            return is_switch ? token.is_any({"case", "otherwise"}) : token.is_any({"if", "elseif", "else"});
        };
        while (starts_branch(tokens_.peek())) {
            const Token& keyword = tokens_.next();
            const Reach reach = reach_of(keyword, switched, outer);
            body(within(outer, std::max(reach, left), keyword.line));
            left = std::max(left, reach == Reach::surely  ? Reach::never
                                  : reach == Reach::never ? Reach::surely
                                                          : Reach::perhaps);
        }
    }

    Tokens tokens_;
    Script script_;
    Statements statements_{tokens_, script_};
    int depth_ = 0;
    bool returned_ = false;
};

} // namespace

Script evaluate_script(std::string_view text) {
    return Interpreter(text).run();
}

Problems skipped_statement_warnings(const Script& script, const std::vector<std::string>& names,
                                    const std::string& origin) {
    constexpr std::size_t most_named = 10;
    std::set<SkippedStatement> skipped;
    int first_line = script.last_line + 1;
    for (const std::string& name : names) {
        if (const auto found = script.variables.find(name); found != script.variables.end() && !found->second.fault) {
            first_line = std::min(first_line, found->second.line);
            if (found->second.doubt) {
                skipped.insert(*found->second.doubt);
            }
        }
    }
    for (const SkippedStatement& statement : script.other_scripts) {
        if (statement.line >= first_line && skipped.size() < most_named) {
            skipped.insert(statement);
        }
    }
    Problems warnings;
    for (const auto& [line, words] : skipped) {
        warnings.push_back(
            {Severity::warning, "statement_skipped",
             located(origin, {line, Text::tr("“%1” was not run, and might have changed the data.").arg(words)})});
    }
    return warnings;
}

} // namespace luciole::matlab
