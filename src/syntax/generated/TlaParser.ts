
import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class TlaParser extends antlr.Parser {
    public static readonly T__0 = 1;
    public static readonly T__1 = 2;
    public static readonly T__2 = 3;
    public static readonly T__3 = 4;
    public static readonly T__4 = 5;
    public static readonly T__5 = 6;
    public static readonly T__6 = 7;
    public static readonly T__7 = 8;
    public static readonly T__8 = 9;
    public static readonly T__9 = 10;
    public static readonly T__10 = 11;
    public static readonly T__11 = 12;
    public static readonly T__12 = 13;
    public static readonly T__13 = 14;
    public static readonly T__14 = 15;
    public static readonly T__15 = 16;
    public static readonly T__16 = 17;
    public static readonly T__17 = 18;
    public static readonly T__18 = 19;
    public static readonly T__19 = 20;
    public static readonly T__20 = 21;
    public static readonly T__21 = 22;
    public static readonly T__22 = 23;
    public static readonly T__23 = 24;
    public static readonly T__24 = 25;
    public static readonly T__25 = 26;
    public static readonly T__26 = 27;
    public static readonly T__27 = 28;
    public static readonly T__28 = 29;
    public static readonly T__29 = 30;
    public static readonly T__30 = 31;
    public static readonly T__31 = 32;
    public static readonly T__32 = 33;
    public static readonly T__33 = 34;
    public static readonly T__34 = 35;
    public static readonly T__35 = 36;
    public static readonly T__36 = 37;
    public static readonly T__37 = 38;
    public static readonly T__38 = 39;
    public static readonly T__39 = 40;
    public static readonly T__40 = 41;
    public static readonly T__41 = 42;
    public static readonly T__42 = 43;
    public static readonly T__43 = 44;
    public static readonly T__44 = 45;
    public static readonly T__45 = 46;
    public static readonly T__46 = 47;
    public static readonly T__47 = 48;
    public static readonly T__48 = 49;
    public static readonly T__49 = 50;
    public static readonly T__50 = 51;
    public static readonly T__51 = 52;
    public static readonly T__52 = 53;
    public static readonly T__53 = 54;
    public static readonly T__54 = 55;
    public static readonly T__55 = 56;
    public static readonly T__56 = 57;
    public static readonly T__57 = 58;
    public static readonly T__58 = 59;
    public static readonly T__59 = 60;
    public static readonly T__60 = 61;
    public static readonly T__61 = 62;
    public static readonly T__62 = 63;
    public static readonly T__63 = 64;
    public static readonly T__64 = 65;
    public static readonly T__65 = 66;
    public static readonly T__66 = 67;
    public static readonly T__67 = 68;
    public static readonly T__68 = 69;
    public static readonly T__69 = 70;
    public static readonly T__70 = 71;
    public static readonly T__71 = 72;
    public static readonly T__72 = 73;
    public static readonly T__73 = 74;
    public static readonly T__74 = 75;
    public static readonly T__75 = 76;
    public static readonly T__76 = 77;
    public static readonly T__77 = 78;
    public static readonly T__78 = 79;
    public static readonly T__79 = 80;
    public static readonly T__80 = 81;
    public static readonly T__81 = 82;
    public static readonly T__82 = 83;
    public static readonly T__83 = 84;
    public static readonly T__84 = 85;
    public static readonly T__85 = 86;
    public static readonly T__86 = 87;
    public static readonly T__87 = 88;
    public static readonly T__88 = 89;
    public static readonly T__89 = 90;
    public static readonly T__90 = 91;
    public static readonly T__91 = 92;
    public static readonly T__92 = 93;
    public static readonly T__93 = 94;
    public static readonly T__94 = 95;
    public static readonly T__95 = 96;
    public static readonly T__96 = 97;
    public static readonly T__97 = 98;
    public static readonly T__98 = 99;
    public static readonly T__99 = 100;
    public static readonly NAME = 101;
    public static readonly NUMBER = 102;
    public static readonly REAL = 103;
    public static readonly STRING = 104;
    public static readonly PREFIX = 105;
    public static readonly INFIX = 106;
    public static readonly POSTFIX = 107;
    public static readonly MODULE_START = 108;
    public static readonly MODULE_END = 109;
    public static readonly RULE = 110;
    public static readonly DEFINED_NAME = 111;
    public static readonly OPERATOR_NAME = 112;
    public static readonly STEP = 113;
    public static readonly STEP_CASE = 114;
    public static readonly SEQUENT_LABEL = 115;
    public static readonly ALGORITHM_START = 116;
    public static readonly ALGORITHM_END = 117;
    public static readonly RULE_moduleText = 0;
    public static readonly RULE_expressionText = 1;
    public static readonly RULE_module = 2;
    public static readonly RULE_extendsList = 3;
    public static readonly RULE_unit = 4;
    public static readonly RULE_definition = 5;
    public static readonly RULE_head = 6;
    public static readonly RULE_declared = 7;
    public static readonly RULE_recursive = 8;
    public static readonly RULE_definitions = 9;
    public static readonly RULE_instance = 10;
    public static readonly RULE_substitution = 11;
    public static readonly RULE_expr = 12;
    public static readonly RULE_exprs = 13;
    public static readonly RULE_connective = 14;
    public static readonly RULE_infix = 15;
    public static readonly RULE_term = 16;
    public static readonly RULE_prefix = 17;
    public static readonly RULE_suffix = 18;
    public static readonly RULE_selector = 19;
    public static readonly RULE_binders = 20;
    public static readonly RULE_binder = 21;
    public static readonly RULE_primary = 22;
    public static readonly RULE_reference = 23;
    public static readonly RULE_segment = 24;
    public static readonly RULE_position = 25;
    public static readonly RULE_argumentList = 26;
    public static readonly RULE_enclosed = 27;
    public static readonly RULE_braces = 28;
    public static readonly RULE_brackets = 29;
    public static readonly RULE_update = 30;
    public static readonly RULE_angles = 31;
    public static readonly RULE_subscript = 32;
    public static readonly RULE_proof = 33;
    public static readonly RULE_step = 34;
    public static readonly RULE_facts = 35;
    public static readonly RULE_factList = 36;
    public static readonly RULE_fact = 37;
    public static readonly RULE_sequent = 38;
    public static readonly RULE_hypothesis = 39;
    public static readonly RULE_level = 40;
    public static readonly RULE_algorithm = 41;
    public static readonly RULE_cAlgorithm = 42;
    public static readonly RULE_cMacro = 43;
    public static readonly RULE_cProcedure = 44;
    public static readonly RULE_cProcess = 45;
    public static readonly RULE_cBlock = 46;
    public static readonly RULE_cStatement = 47;
    public static readonly RULE_pAlgorithm = 48;
    public static readonly RULE_pMacro = 49;
    public static readonly RULE_pProcedure = 50;
    public static readonly RULE_pProcess = 51;
    public static readonly RULE_pBlock = 52;
    public static readonly RULE_pStatement = 53;
    public static readonly RULE_variables = 54;
    public static readonly RULE_variableList = 55;
    public static readonly RULE_variable = 56;
    public static readonly RULE_signature = 57;
    public static readonly RULE_fairness = 58;
    public static readonly RULE_mark = 59;
    public static readonly RULE_afterName = 60;
    public static readonly RULE_assigned = 61;
    public static readonly RULE_command = 62;

    public static readonly literalNames = [
        null, "'EXTENDS'", "','", "'LOCAL'", "'CONSTANT'", "'VARIABLE'", 
        "'ASSUME'", "'=='", "'THEOREM'", "'USE'", "'HIDE'", "'('", "')'", 
        "'['", "']'", "'_'", "'RECURSIVE'", "'INSTANCE'", "'WITH'", "'<-'", 
        "'::'", "'[]'", "'OTHER'", "'->'", "'-'", "'+'", "'='", "'\\in'", 
        "'/\\'", "'\\/'", "'\\A'", "'\\E'", "'\\AA'", "'\\EE'", "'CHOOSE'", 
        "'LAMBDA'", "':'", "'IF'", "'THEN'", "'ELSE'", "'CASE'", "'LET'", 
        "'IN'", "'.'", "'<<'", "'>>'", "'@'", "'WF_'", "'SF_'", "'!'", "'{'", 
        "'}'", "'|->'", "'EXCEPT'", "'PROOF'", "'OBVIOUS'", "'OMITTED'", 
        "'BY'", "'DEFINE'", "'QED'", "'SUFFICES'", "'HAVE'", "'WITNESS'", 
        "'TAKE'", "'PICK'", "'ONLY'", "'DEF'", "'MODULE'", "'PROVE'", "'NEW'", 
        "'STATE'", "'ACTION'", "'TEMPORAL'", "'define'", "';'", "'macro'", 
        "'procedure'", "'process'", "'if'", "'else'", "'while'", "'either'", 
        "'or'", "'with'", "'end'", "'begin'", "'algorithm'", "'then'", "'elsif'", 
        "'do'", "'variables'", "'fair'", "'||'", "':='", "'await'", "'assert'", 
        "'print'", "'skip'", "'return'", "'goto'", "'call'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, "NAME", "NUMBER", "REAL", "STRING", "PREFIX", "INFIX", 
        "POSTFIX", "MODULE_START", "MODULE_END", "RULE", "DEFINED_NAME", 
        "OPERATOR_NAME", "STEP", "STEP_CASE", "SEQUENT_LABEL", "ALGORITHM_START", 
        "ALGORITHM_END"
    ];
    public static readonly ruleNames = [
        "moduleText", "expressionText", "module", "extendsList", "unit", 
        "definition", "head", "declared", "recursive", "definitions", "instance", 
        "substitution", "expr", "exprs", "connective", "infix", "term", 
        "prefix", "suffix", "selector", "binders", "binder", "primary", 
        "reference", "segment", "position", "argumentList", "enclosed", 
        "braces", "brackets", "update", "angles", "subscript", "proof", 
        "step", "facts", "factList", "fact", "sequent", "hypothesis", "level", 
        "algorithm", "cAlgorithm", "cMacro", "cProcedure", "cProcess", "cBlock", 
        "cStatement", "pAlgorithm", "pMacro", "pProcedure", "pProcess", 
        "pBlock", "pStatement", "variables", "variableList", "variable", 
        "signature", "fairness", "mark", "afterName", "assigned", "command",
    ];

    public get grammarFileName(): string { return "Tla.g4"; }
    public get literalNames(): (string | null)[] { return TlaParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return TlaParser.symbolicNames; }
    public get ruleNames(): string[] { return TlaParser.ruleNames; }
    public get serializedATN(): number[] { return TlaParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
    }
    public moduleText(): ModuleTextContext {
        let localContext = new ModuleTextContext(this.context, this.state);
        this.enterRule(localContext, 0, TlaParser.RULE_moduleText);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 126;
            this.module_();
            this.state = 127;
            this.match(TlaParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expressionText(): ExpressionTextContext {
        let localContext = new ExpressionTextContext(this.context, this.state);
        this.enterRule(localContext, 2, TlaParser.RULE_expressionText);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 129;
            this.expr();
            this.state = 130;
            this.match(TlaParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public module_(): ModuleContext {
        let localContext = new ModuleContext(this.context, this.state);
        this.enterRule(localContext, 4, TlaParser.RULE_module);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 132;
            this.match(TlaParser.MODULE_START);
            this.state = 133;
            this.match(TlaParser.NAME);
            this.state = 134;
            this.match(TlaParser.RULE);
            this.state = 136;
            _la = this.tokenStream.LA(1);
            if (_la === 1) {
                {
                this.state = 135;
                this.extendsList();
                }
            }

            this.state = 141;
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 198520) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 34449) !== 0)) {
                {
                {
                this.state = 138;
                this.unit();
                }
                }
                this.state = 143;
                _la = this.tokenStream.LA(1);
            }
            this.state = 144;
            this.match(TlaParser.MODULE_END);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public extendsList(): ExtendsListContext {
        let localContext = new ExtendsListContext(this.context, this.state);
        this.enterRule(localContext, 6, TlaParser.RULE_extendsList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 146;
            this.match(TlaParser.T__0);
            this.state = 147;
            this.match(TlaParser.NAME);
            this.state = 152;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 148;
                this.match(TlaParser.T__1);
                this.state = 149;
                this.match(TlaParser.NAME);
                }
                }
                this.state = 154;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public unit(): UnitContext {
        let localContext = new UnitContext(this.context, this.state);
        this.enterRule(localContext, 8, TlaParser.RULE_unit);
        let _la: number;
        try {
            this.state = 203;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__2:
            case TlaParser.T__16:
            case TlaParser.NAME:
            case TlaParser.PREFIX:
            case TlaParser.DEFINED_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 156;
                _la = this.tokenStream.LA(1);
                if (_la === 3) {
                    {
                    this.state = 155;
                    this.match(TlaParser.T__2);
                    }
                }

                this.state = 160;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.PREFIX:
                case TlaParser.DEFINED_NAME:
                    {
                    this.state = 158;
                    this.definition();
                    }
                    break;
                case TlaParser.T__16:
                    {
                    this.state = 159;
                    this.instance();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__15:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 162;
                this.recursive();
                }
                break;
            case TlaParser.T__3:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 163;
                this.match(TlaParser.T__3);
                this.state = 164;
                this.declared();
                this.state = 169;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 165;
                    this.match(TlaParser.T__1);
                    this.state = 166;
                    this.declared();
                    }
                    }
                    this.state = 171;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case TlaParser.T__4:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 172;
                this.match(TlaParser.T__4);
                this.state = 173;
                this.match(TlaParser.NAME);
                this.state = 178;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 174;
                    this.match(TlaParser.T__1);
                    this.state = 175;
                    this.match(TlaParser.NAME);
                    }
                    }
                    this.state = 180;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case TlaParser.T__5:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 181;
                this.match(TlaParser.T__5);
                this.state = 184;
                _la = this.tokenStream.LA(1);
                if (_la === 111) {
                    {
                    this.state = 182;
                    this.match(TlaParser.DEFINED_NAME);
                    this.state = 183;
                    this.match(TlaParser.T__6);
                    }
                }

                this.state = 186;
                this.expr();
                }
                break;
            case TlaParser.T__7:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 187;
                this.match(TlaParser.T__7);
                this.state = 190;
                _la = this.tokenStream.LA(1);
                if (_la === 111) {
                    {
                    this.state = 188;
                    this.match(TlaParser.DEFINED_NAME);
                    this.state = 189;
                    this.match(TlaParser.T__6);
                    }
                }

                this.state = 194;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 192;
                    this.expr();
                    }
                    break;
                case TlaParser.T__5:
                    {
                    this.state = 193;
                    this.sequent();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 196;
                this.proof();
                }
                break;
            case TlaParser.T__8:
            case TlaParser.T__9:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 198;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 10)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 199;
                this.facts();
                }
                break;
            case TlaParser.MODULE_START:
                this.enterOuterAlt(localContext, 8);
                {
                this.state = 200;
                this.module_();
                }
                break;
            case TlaParser.ALGORITHM_START:
                this.enterOuterAlt(localContext, 9);
                {
                this.state = 201;
                this.algorithm();
                }
                break;
            case TlaParser.RULE:
                this.enterOuterAlt(localContext, 10);
                {
                this.state = 202;
                this.match(TlaParser.RULE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definition(): DefinitionContext {
        let localContext = new DefinitionContext(this.context, this.state);
        this.enterRule(localContext, 10, TlaParser.RULE_definition);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 205;
            this.head();
            this.state = 206;
            this.match(TlaParser.T__6);
            this.state = 209;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 207;
                this.expr();
                }
                break;
            case TlaParser.T__16:
                {
                this.state = 208;
                this.instance();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public head(): HeadContext {
        let localContext = new HeadContext(this.context, this.state);
        this.enterRule(localContext, 12, TlaParser.RULE_head);
        let _la: number;
        try {
            this.state = 236;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.DEFINED_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 211;
                this.match(TlaParser.DEFINED_NAME);
                }
                break;
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 212;
                this.match(TlaParser.NAME);
                this.state = 232;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                    {
                    this.state = 213;
                    this.match(TlaParser.T__10);
                    this.state = 214;
                    this.declared();
                    this.state = 219;
                    _la = this.tokenStream.LA(1);
                    while (_la === 2) {
                        {
                        {
                        this.state = 215;
                        this.match(TlaParser.T__1);
                        this.state = 216;
                        this.declared();
                        }
                        }
                        this.state = 221;
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 222;
                    this.match(TlaParser.T__11);
                    }
                    break;
                case TlaParser.T__12:
                    {
                    this.state = 224;
                    this.match(TlaParser.T__12);
                    this.state = 225;
                    this.binders();
                    this.state = 226;
                    this.match(TlaParser.T__13);
                    }
                    break;
                case TlaParser.T__23:
                case TlaParser.T__24:
                case TlaParser.T__25:
                case TlaParser.T__26:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.INFIX:
                    {
                    this.state = 228;
                    this.infix();
                    this.state = 229;
                    this.match(TlaParser.DEFINED_NAME);
                    }
                    break;
                case TlaParser.POSTFIX:
                    {
                    this.state = 231;
                    this.match(TlaParser.POSTFIX);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 234;
                this.match(TlaParser.PREFIX);
                this.state = 235;
                this.match(TlaParser.DEFINED_NAME);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declared(): DeclaredContext {
        let localContext = new DeclaredContext(this.context, this.state);
        this.enterRule(localContext, 14, TlaParser.RULE_declared);
        let _la: number;
        try {
            this.state = 260;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 238;
                this.match(TlaParser.NAME);
                this.state = 249;
                _la = this.tokenStream.LA(1);
                if (_la === 11) {
                    {
                    this.state = 239;
                    this.match(TlaParser.T__10);
                    this.state = 240;
                    this.match(TlaParser.T__14);
                    this.state = 245;
                    _la = this.tokenStream.LA(1);
                    while (_la === 2) {
                        {
                        {
                        this.state = 241;
                        this.match(TlaParser.T__1);
                        this.state = 242;
                        this.match(TlaParser.T__14);
                        }
                        }
                        this.state = 247;
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 248;
                    this.match(TlaParser.T__11);
                    }
                }

                }
                break;
            case TlaParser.T__14:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 251;
                this.match(TlaParser.T__14);
                this.state = 256;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__23:
                case TlaParser.T__24:
                case TlaParser.T__25:
                case TlaParser.T__26:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.INFIX:
                    {
                    this.state = 252;
                    this.infix();
                    this.state = 253;
                    this.match(TlaParser.T__14);
                    }
                    break;
                case TlaParser.POSTFIX:
                    {
                    this.state = 255;
                    this.match(TlaParser.POSTFIX);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 258;
                this.match(TlaParser.PREFIX);
                this.state = 259;
                this.match(TlaParser.T__14);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public recursive(): RecursiveContext {
        let localContext = new RecursiveContext(this.context, this.state);
        this.enterRule(localContext, 16, TlaParser.RULE_recursive);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 262;
            this.match(TlaParser.T__15);
            this.state = 263;
            this.declared();
            this.state = 268;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 264;
                this.match(TlaParser.T__1);
                this.state = 265;
                this.declared();
                }
                }
                this.state = 270;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definitions(): DefinitionsContext {
        let localContext = new DefinitionsContext(this.context, this.state);
        this.enterRule(localContext, 18, TlaParser.RULE_definitions);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 273;
            _la = this.tokenStream.LA(1);
            do {
                {
                this.state = 273;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.PREFIX:
                case TlaParser.DEFINED_NAME:
                    {
                    this.state = 271;
                    this.definition();
                    }
                    break;
                case TlaParser.T__15:
                    {
                    this.state = 272;
                    this.recursive();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 275;
                _la = this.tokenStream.LA(1);
            } while (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0));
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public instance(): InstanceContext {
        let localContext = new InstanceContext(this.context, this.state);
        this.enterRule(localContext, 20, TlaParser.RULE_instance);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 277;
            this.match(TlaParser.T__16);
            this.state = 278;
            this.match(TlaParser.NAME);
            this.state = 288;
            _la = this.tokenStream.LA(1);
            if (_la === 18) {
                {
                this.state = 279;
                this.match(TlaParser.T__17);
                this.state = 280;
                this.substitution();
                this.state = 285;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 281;
                    this.match(TlaParser.T__1);
                    this.state = 282;
                    this.substitution();
                    }
                    }
                    this.state = 287;
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public substitution(): SubstitutionContext {
        let localContext = new SubstitutionContext(this.context, this.state);
        this.enterRule(localContext, 22, TlaParser.RULE_substitution);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 290;
            _la = this.tokenStream.LA(1);
            if(!(_la === 101 || _la === 112)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 291;
            this.match(TlaParser.T__18);
            this.state = 292;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expr(): ExprContext {
        let localContext = new ExprContext(this.context, this.state);
        this.enterRule(localContext, 24, TlaParser.RULE_expr);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 294;
            this.term();
            this.state = 300;
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 1060110336) !== 0) || _la === 106) {
                {
                {
                this.state = 295;
                this.connective();
                this.state = 296;
                this.term();
                }
                }
                this.state = 302;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public exprs(): ExprsContext {
        let localContext = new ExprsContext(this.context, this.state);
        this.enterRule(localContext, 26, TlaParser.RULE_exprs);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 303;
            this.expr();
            this.state = 308;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 304;
                this.match(TlaParser.T__1);
                this.state = 305;
                this.expr();
                }
                }
                this.state = 310;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public connective(): ConnectiveContext {
        let localContext = new ConnectiveContext(this.context, this.state);
        this.enterRule(localContext, 28, TlaParser.RULE_connective);
        try {
            this.state = 319;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__23:
            case TlaParser.T__24:
            case TlaParser.T__25:
            case TlaParser.T__26:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.INFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 311;
                this.infix();
                }
                break;
            case TlaParser.T__19:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 312;
                this.match(TlaParser.T__19);
                }
                break;
            case TlaParser.T__20:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 313;
                this.match(TlaParser.T__20);
                this.state = 316;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 314;
                    this.expr();
                    }
                    break;
                case TlaParser.T__21:
                    {
                    this.state = 315;
                    this.match(TlaParser.T__21);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 318;
                this.match(TlaParser.T__22);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public infix(): InfixContext {
        let localContext = new InfixContext(this.context, this.state);
        this.enterRule(localContext, 30, TlaParser.RULE_infix);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 321;
            _la = this.tokenStream.LA(1);
            if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 1056964608) !== 0) || _la === 106)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public term(): TermContext {
        let localContext = new TermContext(this.context, this.state);
        this.enterRule(localContext, 32, TlaParser.RULE_term);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 326;
            _la = this.tokenStream.LA(1);
            while (((((_la - 21)) & ~0x1F) === 0 && ((1 << (_la - 21)) & 1671049) !== 0) || _la === 105) {
                {
                {
                this.state = 323;
                this.prefix();
                }
                }
                this.state = 328;
                _la = this.tokenStream.LA(1);
            }
            this.state = 329;
            this.primary();
            this.state = 333;
            _la = this.tokenStream.LA(1);
            while (_la === 13 || _la === 43 || _la === 107) {
                {
                {
                this.state = 330;
                this.suffix();
                }
                }
                this.state = 335;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public prefix(): PrefixContext {
        let localContext = new PrefixContext(this.context, this.state);
        this.enterRule(localContext, 34, TlaParser.RULE_prefix);
        let _la: number;
        try {
            this.state = 355;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.PREFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 336;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 824180736) !== 0) || _la === 105)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 337;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 30)) & ~0x1F) === 0 && ((1 << (_la - 30)) & 63) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 338;
                this.binders();
                this.state = 339;
                this.match(TlaParser.T__35);
                }
                break;
            case TlaParser.T__36:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 341;
                this.match(TlaParser.T__36);
                this.state = 342;
                this.expr();
                this.state = 343;
                this.match(TlaParser.T__37);
                this.state = 344;
                this.expr();
                this.state = 345;
                this.match(TlaParser.T__38);
                }
                break;
            case TlaParser.T__39:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 347;
                this.match(TlaParser.T__39);
                this.state = 348;
                this.expr();
                this.state = 349;
                this.match(TlaParser.T__22);
                }
                break;
            case TlaParser.T__40:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 351;
                this.match(TlaParser.T__40);
                this.state = 352;
                this.definitions();
                this.state = 353;
                this.match(TlaParser.T__41);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public suffix(): SuffixContext {
        let localContext = new SuffixContext(this.context, this.state);
        this.enterRule(localContext, 36, TlaParser.RULE_suffix);
        try {
            this.state = 359;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.POSTFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 357;
                this.match(TlaParser.POSTFIX);
                }
                break;
            case TlaParser.T__12:
            case TlaParser.T__42:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 358;
                this.selector();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public selector(): SelectorContext {
        let localContext = new SelectorContext(this.context, this.state);
        this.enterRule(localContext, 38, TlaParser.RULE_selector);
        try {
            this.state = 367;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__42:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 361;
                this.match(TlaParser.T__42);
                this.state = 362;
                this.match(TlaParser.NAME);
                }
                break;
            case TlaParser.T__12:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 363;
                this.match(TlaParser.T__12);
                this.state = 364;
                this.exprs();
                this.state = 365;
                this.match(TlaParser.T__13);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public binders(): BindersContext {
        let localContext = new BindersContext(this.context, this.state);
        this.enterRule(localContext, 40, TlaParser.RULE_binders);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 369;
            this.binder();
            this.state = 374;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 370;
                this.match(TlaParser.T__1);
                this.state = 371;
                this.binder();
                }
                }
                this.state = 376;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public binder(): BinderContext {
        let localContext = new BinderContext(this.context, this.state);
        this.enterRule(localContext, 42, TlaParser.RULE_binder);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 388;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                {
                this.state = 377;
                this.match(TlaParser.NAME);
                }
                break;
            case TlaParser.T__43:
                {
                this.state = 378;
                this.match(TlaParser.T__43);
                this.state = 379;
                this.match(TlaParser.NAME);
                this.state = 384;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 380;
                    this.match(TlaParser.T__1);
                    this.state = 381;
                    this.match(TlaParser.NAME);
                    }
                    }
                    this.state = 386;
                    _la = this.tokenStream.LA(1);
                }
                this.state = 387;
                this.match(TlaParser.T__44);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 392;
            _la = this.tokenStream.LA(1);
            if (_la === 27) {
                {
                this.state = 390;
                this.match(TlaParser.T__26);
                this.state = 391;
                this.expr();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public primary(): PrimaryContext {
        let localContext = new PrimaryContext(this.context, this.state);
        this.enterRule(localContext, 44, TlaParser.RULE_primary);
        let _la: number;
        try {
            this.state = 410;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__45:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 394;
                _la = this.tokenStream.LA(1);
                if(!(_la === 46 || ((((_la - 102)) & ~0x1F) === 0 && ((1 << (_la - 102)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.NAME:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 395;
                this.reference();
                }
                break;
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__43:
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 396;
                this.enclosed();
                this.state = 399;
                _la = this.tokenStream.LA(1);
                if (_la === 15) {
                    {
                    this.state = 397;
                    this.match(TlaParser.T__14);
                    this.state = 398;
                    this.subscript();
                    }
                }

                }
                break;
            case TlaParser.T__46:
            case TlaParser.T__47:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 401;
                _la = this.tokenStream.LA(1);
                if(!(_la === 47 || _la === 48)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 408;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 402;
                    this.reference();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__43:
                case TlaParser.T__49:
                    {
                    this.state = 403;
                    this.enclosed();
                    this.state = 404;
                    this.match(TlaParser.T__10);
                    this.state = 405;
                    this.expr();
                    this.state = 406;
                    this.match(TlaParser.T__11);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public reference(): ReferenceContext {
        let localContext = new ReferenceContext(this.context, this.state);
        this.enterRule(localContext, 46, TlaParser.RULE_reference);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 412;
            this.segment();
            this.state = 420;
            _la = this.tokenStream.LA(1);
            while (_la === 49) {
                {
                {
                this.state = 413;
                this.match(TlaParser.T__48);
                this.state = 416;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 414;
                    this.segment();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__35:
                case TlaParser.T__43:
                case TlaParser.T__44:
                case TlaParser.T__45:
                case TlaParser.NUMBER:
                    {
                    this.state = 415;
                    this.position();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                }
                this.state = 422;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public segment(): SegmentContext {
        let localContext = new SegmentContext(this.context, this.state);
        this.enterRule(localContext, 48, TlaParser.RULE_segment);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 423;
            _la = this.tokenStream.LA(1);
            if(!(_la === 101 || _la === 112)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 425;
            _la = this.tokenStream.LA(1);
            if (_la === 11) {
                {
                this.state = 424;
                this.argumentList();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public position(): PositionContext {
        let localContext = new PositionContext(this.context, this.state);
        this.enterRule(localContext, 50, TlaParser.RULE_position);
        try {
            this.state = 433;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NUMBER:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 427;
                this.match(TlaParser.NUMBER);
                }
                break;
            case TlaParser.T__43:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 428;
                this.match(TlaParser.T__43);
                }
                break;
            case TlaParser.T__44:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 429;
                this.match(TlaParser.T__44);
                }
                break;
            case TlaParser.T__35:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 430;
                this.match(TlaParser.T__35);
                }
                break;
            case TlaParser.T__45:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 431;
                this.match(TlaParser.T__45);
                }
                break;
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 432;
                this.argumentList();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argumentList(): ArgumentListContext {
        let localContext = new ArgumentListContext(this.context, this.state);
        this.enterRule(localContext, 52, TlaParser.RULE_argumentList);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 435;
            this.match(TlaParser.T__10);
            this.state = 436;
            this.exprs();
            this.state = 437;
            this.match(TlaParser.T__11);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public enclosed(): EnclosedContext {
        let localContext = new EnclosedContext(this.context, this.state);
        this.enterRule(localContext, 54, TlaParser.RULE_enclosed);
        try {
            this.state = 446;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 439;
                this.match(TlaParser.T__10);
                this.state = 440;
                this.expr();
                this.state = 441;
                this.match(TlaParser.T__11);
                }
                break;
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 443;
                this.braces();
                }
                break;
            case TlaParser.T__12:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 444;
                this.brackets();
                }
                break;
            case TlaParser.T__43:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 445;
                this.angles();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public braces(): BracesContext {
        let localContext = new BracesContext(this.context, this.state);
        this.enterRule(localContext, 56, TlaParser.RULE_braces);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 448;
            this.match(TlaParser.T__49);
            this.state = 454;
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                {
                this.state = 449;
                this.exprs();
                this.state = 452;
                _la = this.tokenStream.LA(1);
                if (_la === 36) {
                    {
                    this.state = 450;
                    this.match(TlaParser.T__35);
                    this.state = 451;
                    this.exprs();
                    }
                }

                }
            }

            this.state = 456;
            this.match(TlaParser.T__50);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public brackets(): BracketsContext {
        let localContext = new BracketsContext(this.context, this.state);
        this.enterRule(localContext, 58, TlaParser.RULE_brackets);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 458;
            this.match(TlaParser.T__12);
            this.state = 459;
            this.exprs();
            this.state = 502;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__51:
                {
                this.state = 460;
                this.match(TlaParser.T__51);
                this.state = 461;
                this.expr();
                this.state = 468;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 462;
                    this.match(TlaParser.T__1);
                    this.state = 463;
                    this.match(TlaParser.NAME);
                    this.state = 464;
                    this.match(TlaParser.T__51);
                    this.state = 465;
                    this.expr();
                    }
                    }
                    this.state = 470;
                    _la = this.tokenStream.LA(1);
                }
                this.state = 471;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__35:
                {
                this.state = 473;
                this.match(TlaParser.T__35);
                this.state = 474;
                this.expr();
                this.state = 481;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 475;
                    this.match(TlaParser.T__1);
                    this.state = 476;
                    this.match(TlaParser.NAME);
                    this.state = 477;
                    this.match(TlaParser.T__35);
                    this.state = 478;
                    this.expr();
                    }
                    }
                    this.state = 483;
                    _la = this.tokenStream.LA(1);
                }
                this.state = 484;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__22:
                {
                this.state = 486;
                this.match(TlaParser.T__22);
                this.state = 487;
                this.expr();
                this.state = 488;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__52:
                {
                this.state = 490;
                this.match(TlaParser.T__52);
                this.state = 491;
                this.update();
                this.state = 496;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 492;
                    this.match(TlaParser.T__1);
                    this.state = 493;
                    this.update();
                    }
                    }
                    this.state = 498;
                    _la = this.tokenStream.LA(1);
                }
                this.state = 499;
                this.match(TlaParser.T__13);
                }
                break;
            case TlaParser.T__13:
                {
                this.state = 501;
                this.match(TlaParser.T__13);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public update(): UpdateContext {
        let localContext = new UpdateContext(this.context, this.state);
        this.enterRule(localContext, 60, TlaParser.RULE_update);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 504;
            this.match(TlaParser.T__48);
            this.state = 506;
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 505;
                this.selector();
                }
                }
                this.state = 508;
                _la = this.tokenStream.LA(1);
            } while (_la === 13 || _la === 43);
            this.state = 510;
            this.match(TlaParser.T__25);
            this.state = 511;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public angles(): AnglesContext {
        let localContext = new AnglesContext(this.context, this.state);
        this.enterRule(localContext, 62, TlaParser.RULE_angles);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 513;
            this.match(TlaParser.T__43);
            this.state = 515;
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                {
                this.state = 514;
                this.exprs();
                }
            }

            this.state = 517;
            this.match(TlaParser.T__44);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public subscript(): SubscriptContext {
        let localContext = new SubscriptContext(this.context, this.state);
        this.enterRule(localContext, 64, TlaParser.RULE_subscript);
        try {
            this.state = 521;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 519;
                this.reference();
                }
                break;
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__43:
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 520;
                this.enclosed();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public proof(): ProofContext {
        let localContext = new ProofContext(this.context, this.state);
        this.enterRule(localContext, 66, TlaParser.RULE_proof);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 531;
            _la = this.tokenStream.LA(1);
            while (((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & 15) !== 0) || _la === 113) {
                {
                this.state = 529;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__53:
                    {
                    this.state = 523;
                    this.match(TlaParser.T__53);
                    }
                    break;
                case TlaParser.T__54:
                    {
                    this.state = 524;
                    this.match(TlaParser.T__54);
                    }
                    break;
                case TlaParser.T__55:
                    {
                    this.state = 525;
                    this.match(TlaParser.T__55);
                    }
                    break;
                case TlaParser.T__56:
                    {
                    this.state = 526;
                    this.match(TlaParser.T__56);
                    this.state = 527;
                    this.facts();
                    }
                    break;
                case TlaParser.STEP:
                    {
                    this.state = 528;
                    this.step();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 533;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public step(): StepContext {
        let localContext = new StepContext(this.context, this.state);
        this.enterRule(localContext, 68, TlaParser.RULE_step);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 534;
            this.match(TlaParser.STEP);
            this.state = 541;
            _la = this.tokenStream.LA(1);
            while (_la === 58) {
                {
                {
                this.state = 535;
                this.match(TlaParser.T__57);
                this.state = 536;
                this.definitions();
                this.state = 537;
                this.match(TlaParser.STEP);
                }
                }
                this.state = 543;
                _la = this.tokenStream.LA(1);
            }
            this.state = 564;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__58:
                {
                this.state = 544;
                this.match(TlaParser.T__58);
                }
                break;
            case TlaParser.T__5:
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.T__59:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 546;
                _la = this.tokenStream.LA(1);
                if (_la === 60) {
                    {
                    this.state = 545;
                    this.match(TlaParser.T__59);
                    }
                }

                this.state = 550;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__20:
                case TlaParser.T__23:
                case TlaParser.T__27:
                case TlaParser.T__28:
                case TlaParser.T__29:
                case TlaParser.T__30:
                case TlaParser.T__31:
                case TlaParser.T__32:
                case TlaParser.T__33:
                case TlaParser.T__34:
                case TlaParser.T__36:
                case TlaParser.T__39:
                case TlaParser.T__40:
                case TlaParser.T__43:
                case TlaParser.T__45:
                case TlaParser.T__46:
                case TlaParser.T__47:
                case TlaParser.T__49:
                case TlaParser.NAME:
                case TlaParser.NUMBER:
                case TlaParser.REAL:
                case TlaParser.STRING:
                case TlaParser.PREFIX:
                case TlaParser.OPERATOR_NAME:
                    {
                    this.state = 548;
                    this.expr();
                    }
                    break;
                case TlaParser.T__5:
                    {
                    this.state = 549;
                    this.sequent();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__60:
            case TlaParser.T__61:
            case TlaParser.STEP_CASE:
                {
                this.state = 552;
                _la = this.tokenStream.LA(1);
                if(!(_la === 61 || _la === 62 || _la === 114)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 553;
                this.exprs();
                }
                break;
            case TlaParser.T__62:
                {
                this.state = 554;
                this.match(TlaParser.T__62);
                this.state = 555;
                this.binders();
                }
                break;
            case TlaParser.T__63:
                {
                this.state = 556;
                this.match(TlaParser.T__63);
                this.state = 557;
                this.binders();
                this.state = 558;
                this.match(TlaParser.T__35);
                this.state = 559;
                this.expr();
                }
                break;
            case TlaParser.T__8:
            case TlaParser.T__9:
                {
                this.state = 561;
                _la = this.tokenStream.LA(1);
                if(!(_la === 9 || _la === 10)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 562;
                this.facts();
                }
                break;
            case TlaParser.T__16:
                {
                this.state = 563;
                this.instance();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public facts(): FactsContext {
        let localContext = new FactsContext(this.context, this.state);
        this.enterRule(localContext, 70, TlaParser.RULE_facts);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 567;
            _la = this.tokenStream.LA(1);
            if (_la === 65) {
                {
                this.state = 566;
                this.match(TlaParser.T__64);
                }
            }

            this.state = 576;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.T__66:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                {
                this.state = 569;
                this.factList();
                this.state = 572;
                _la = this.tokenStream.LA(1);
                if (_la === 66) {
                    {
                    this.state = 570;
                    this.match(TlaParser.T__65);
                    this.state = 571;
                    this.factList();
                    }
                }

                }
                break;
            case TlaParser.T__65:
                {
                this.state = 574;
                this.match(TlaParser.T__65);
                this.state = 575;
                this.factList();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public factList(): FactListContext {
        let localContext = new FactListContext(this.context, this.state);
        this.enterRule(localContext, 72, TlaParser.RULE_factList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 578;
            this.fact();
            this.state = 583;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 579;
                this.match(TlaParser.T__1);
                this.state = 580;
                this.fact();
                }
                }
                this.state = 585;
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fact(): FactContext {
        let localContext = new FactContext(this.context, this.state);
        this.enterRule(localContext, 74, TlaParser.RULE_fact);
        try {
            this.state = 589;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 586;
                this.expr();
                }
                break;
            case TlaParser.T__66:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 587;
                this.match(TlaParser.T__66);
                this.state = 588;
                this.match(TlaParser.NAME);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sequent(): SequentContext {
        let localContext = new SequentContext(this.context, this.state);
        this.enterRule(localContext, 76, TlaParser.RULE_sequent);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 591;
            this.match(TlaParser.T__5);
            this.state = 592;
            this.hypothesis();
            this.state = 597;
            _la = this.tokenStream.LA(1);
            while (_la === 2) {
                {
                {
                this.state = 593;
                this.match(TlaParser.T__1);
                this.state = 594;
                this.hypothesis();
                }
                }
                this.state = 599;
                _la = this.tokenStream.LA(1);
            }
            this.state = 600;
            this.match(TlaParser.T__67);
            this.state = 601;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public hypothesis(): HypothesisContext {
        let localContext = new HypothesisContext(this.context, this.state);
        this.enterRule(localContext, 78, TlaParser.RULE_hypothesis);
        let _la: number;
        try {
            this.state = 620;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
            case TlaParser.T__12:
            case TlaParser.T__20:
            case TlaParser.T__23:
            case TlaParser.T__27:
            case TlaParser.T__28:
            case TlaParser.T__29:
            case TlaParser.T__30:
            case TlaParser.T__31:
            case TlaParser.T__32:
            case TlaParser.T__33:
            case TlaParser.T__34:
            case TlaParser.T__36:
            case TlaParser.T__39:
            case TlaParser.T__40:
            case TlaParser.T__43:
            case TlaParser.T__45:
            case TlaParser.T__46:
            case TlaParser.T__47:
            case TlaParser.T__49:
            case TlaParser.NAME:
            case TlaParser.NUMBER:
            case TlaParser.REAL:
            case TlaParser.STRING:
            case TlaParser.PREFIX:
            case TlaParser.OPERATOR_NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 603;
                this.expr();
                }
                break;
            case TlaParser.T__5:
            case TlaParser.SEQUENT_LABEL:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 605;
                _la = this.tokenStream.LA(1);
                if (_la === 115) {
                    {
                    this.state = 604;
                    this.match(TlaParser.SEQUENT_LABEL);
                    }
                }

                this.state = 607;
                this.sequent();
                }
                break;
            case TlaParser.T__3:
            case TlaParser.T__4:
            case TlaParser.T__68:
            case TlaParser.T__69:
            case TlaParser.T__70:
            case TlaParser.T__71:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 613;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__68:
                    {
                    this.state = 608;
                    this.match(TlaParser.T__68);
                    this.state = 610;
                    _la = this.tokenStream.LA(1);
                    if (_la === 4 || _la === 5 || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 7) !== 0)) {
                        {
                        this.state = 609;
                        this.level();
                        }
                    }

                    }
                    break;
                case TlaParser.T__3:
                case TlaParser.T__4:
                case TlaParser.T__69:
                case TlaParser.T__70:
                case TlaParser.T__71:
                    {
                    this.state = 612;
                    this.level();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 615;
                this.declared();
                this.state = 618;
                _la = this.tokenStream.LA(1);
                if (_la === 27) {
                    {
                    this.state = 616;
                    this.match(TlaParser.T__26);
                    this.state = 617;
                    this.expr();
                    }
                }

                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public level(): LevelContext {
        let localContext = new LevelContext(this.context, this.state);
        this.enterRule(localContext, 80, TlaParser.RULE_level);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 622;
            _la = this.tokenStream.LA(1);
            if(!(_la === 4 || _la === 5 || ((((_la - 70)) & ~0x1F) === 0 && ((1 << (_la - 70)) & 7) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public algorithm(): AlgorithmContext {
        let localContext = new AlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 82, TlaParser.RULE_algorithm);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 624;
            this.match(TlaParser.ALGORITHM_START);
            this.state = 625;
            this.match(TlaParser.NAME);
            this.state = 628;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__49:
                {
                this.state = 626;
                this.cAlgorithm();
                }
                break;
            case TlaParser.T__72:
            case TlaParser.T__74:
            case TlaParser.T__75:
            case TlaParser.T__76:
            case TlaParser.T__84:
            case TlaParser.T__89:
            case TlaParser.T__90:
                {
                this.state = 627;
                this.pAlgorithm();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 630;
            this.match(TlaParser.ALGORITHM_END);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cAlgorithm(): CAlgorithmContext {
        let localContext = new CAlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 84, TlaParser.RULE_cAlgorithm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 632;
            this.match(TlaParser.T__49);
            this.state = 634;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 633;
                this.variables();
                }
            }

            this.state = 645;
            _la = this.tokenStream.LA(1);
            if (_la === 73) {
                {
                this.state = 636;
                this.match(TlaParser.T__72);
                this.state = 637;
                this.match(TlaParser.T__49);
                this.state = 639;
                _la = this.tokenStream.LA(1);
                if (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0)) {
                    {
                    this.state = 638;
                    this.definitions();
                    }
                }

                this.state = 641;
                this.match(TlaParser.T__50);
                this.state = 643;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 642;
                    this.match(TlaParser.T__73);
                    }
                }

                }
            }

            this.state = 651;
            _la = this.tokenStream.LA(1);
            while (_la === 75 || _la === 76) {
                {
                this.state = 649;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__74:
                    {
                    this.state = 647;
                    this.cMacro();
                    }
                    break;
                case TlaParser.T__75:
                    {
                    this.state = 648;
                    this.cProcedure();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 653;
                _la = this.tokenStream.LA(1);
            }
            this.state = 655;
            _la = this.tokenStream.LA(1);
            if (_la === 91) {
                {
                this.state = 654;
                this.fairness();
                }
            }

            this.state = 668;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__49:
                {
                this.state = 657;
                this.cBlock();
                }
                break;
            case TlaParser.T__76:
                {
                this.state = 658;
                this.cProcess();
                this.state = 665;
                _la = this.tokenStream.LA(1);
                while (_la === 77 || _la === 91) {
                    {
                    {
                    this.state = 660;
                    _la = this.tokenStream.LA(1);
                    if (_la === 91) {
                        {
                        this.state = 659;
                        this.fairness();
                        }
                    }

                    this.state = 662;
                    this.cProcess();
                    }
                    }
                    this.state = 667;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 670;
            this.match(TlaParser.T__50);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cMacro(): CMacroContext {
        let localContext = new CMacroContext(this.context, this.state);
        this.enterRule(localContext, 86, TlaParser.RULE_cMacro);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 672;
            this.match(TlaParser.T__74);
            this.state = 673;
            this.signature();
            this.state = 674;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cProcedure(): CProcedureContext {
        let localContext = new CProcedureContext(this.context, this.state);
        this.enterRule(localContext, 88, TlaParser.RULE_cProcedure);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 676;
            this.match(TlaParser.T__75);
            this.state = 677;
            this.signature();
            this.state = 679;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 678;
                this.variables();
                }
            }

            this.state = 681;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cProcess(): CProcessContext {
        let localContext = new CProcessContext(this.context, this.state);
        this.enterRule(localContext, 90, TlaParser.RULE_cProcess);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 683;
            this.match(TlaParser.T__76);
            this.state = 684;
            this.match(TlaParser.T__10);
            this.state = 685;
            this.variable();
            this.state = 686;
            this.match(TlaParser.T__11);
            this.state = 688;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 687;
                this.variables();
                }
            }

            this.state = 690;
            this.cBlock();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cBlock(): CBlockContext {
        let localContext = new CBlockContext(this.context, this.state);
        this.enterRule(localContext, 92, TlaParser.RULE_cBlock);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 692;
            this.match(TlaParser.T__49);
            this.state = 694;
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 693;
                this.cStatement();
                }
                }
                this.state = 696;
                _la = this.tokenStream.LA(1);
            } while (((((_la - 50)) & ~0x1F) === 0 && ((1 << (_la - 50)) & 3489660929) !== 0) || ((((_la - 83)) & ~0x1F) === 0 && ((1 << (_la - 83)) & 522241) !== 0));
            this.state = 698;
            this.match(TlaParser.T__50);
            this.state = 700;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 699;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public cStatement(): CStatementContext {
        let localContext = new CStatementContext(this.context, this.state);
        this.enterRule(localContext, 94, TlaParser.RULE_cStatement);
        let _la: number;
        try {
            let alternative: number;
            this.state = 751;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 702;
                this.match(TlaParser.NAME);
                this.state = 712;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__35:
                    {
                    this.state = 703;
                    this.match(TlaParser.T__35);
                    this.state = 705;
                    _la = this.tokenStream.LA(1);
                    if (_la === 24 || _la === 25) {
                        {
                        this.state = 704;
                        this.mark();
                        }
                    }

                    this.state = 707;
                    this.cStatement();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__42:
                case TlaParser.T__92:
                    {
                    this.state = 708;
                    this.afterName();
                    this.state = 710;
                    _la = this.tokenStream.LA(1);
                    if (_la === 74) {
                        {
                        this.state = 709;
                        this.match(TlaParser.T__73);
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
            case TlaParser.T__96:
            case TlaParser.T__97:
            case TlaParser.T__98:
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 714;
                this.command();
                this.state = 716;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 715;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__49:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 718;
                this.cBlock();
                }
                break;
            case TlaParser.T__77:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 719;
                this.match(TlaParser.T__77);
                this.state = 720;
                this.match(TlaParser.T__10);
                this.state = 721;
                this.expr();
                this.state = 722;
                this.match(TlaParser.T__11);
                this.state = 723;
                this.cStatement();
                this.state = 726;
                switch (this.interpreter.adaptivePredict(this.tokenStream, 90, this.context) ) {
                case 1:
                    {
                    this.state = 724;
                    this.match(TlaParser.T__78);
                    this.state = 725;
                    this.cStatement();
                    }
                    break;
                }
                }
                break;
            case TlaParser.T__79:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 728;
                this.match(TlaParser.T__79);
                this.state = 729;
                this.match(TlaParser.T__10);
                this.state = 730;
                this.expr();
                this.state = 731;
                this.match(TlaParser.T__11);
                this.state = 732;
                this.cStatement();
                }
                break;
            case TlaParser.T__80:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 734;
                this.match(TlaParser.T__80);
                this.state = 735;
                this.cStatement();
                this.state = 736;
                this.match(TlaParser.T__81);
                this.state = 737;
                this.cStatement();
                this.state = 742;
                alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                while (alternative !== 2 && alternative !== antlr.ATN.INVALID_ALT_NUMBER) {
                    if (alternative === 1) {
                        {
                        {
                        this.state = 738;
                        this.match(TlaParser.T__81);
                        this.state = 739;
                        this.cStatement();
                        }
                        }
                    }
                    this.state = 744;
                    alternative = this.interpreter.adaptivePredict(this.tokenStream, 91, this.context);
                }
                }
                break;
            case TlaParser.T__82:
                this.enterOuterAlt(localContext, 7);
                {
                this.state = 745;
                this.match(TlaParser.T__82);
                this.state = 746;
                this.match(TlaParser.T__10);
                this.state = 747;
                this.variableList();
                this.state = 748;
                this.match(TlaParser.T__11);
                this.state = 749;
                this.cStatement();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pAlgorithm(): PAlgorithmContext {
        let localContext = new PAlgorithmContext(this.context, this.state);
        this.enterRule(localContext, 96, TlaParser.RULE_pAlgorithm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 754;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 753;
                this.variables();
                }
            }

            this.state = 765;
            _la = this.tokenStream.LA(1);
            if (_la === 73) {
                {
                this.state = 756;
                this.match(TlaParser.T__72);
                this.state = 758;
                _la = this.tokenStream.LA(1);
                if (_la === 16 || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 1041) !== 0)) {
                    {
                    this.state = 757;
                    this.definitions();
                    }
                }

                this.state = 760;
                this.match(TlaParser.T__83);
                this.state = 761;
                this.match(TlaParser.T__72);
                this.state = 763;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 762;
                    this.match(TlaParser.T__73);
                    }
                }

                }
            }

            this.state = 771;
            _la = this.tokenStream.LA(1);
            while (_la === 75 || _la === 76) {
                {
                this.state = 769;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__74:
                    {
                    this.state = 767;
                    this.pMacro();
                    }
                    break;
                case TlaParser.T__75:
                    {
                    this.state = 768;
                    this.pProcedure();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 773;
                _la = this.tokenStream.LA(1);
            }
            this.state = 775;
            _la = this.tokenStream.LA(1);
            if (_la === 91) {
                {
                this.state = 774;
                this.fairness();
                }
            }

            this.state = 789;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__84:
                {
                this.state = 777;
                this.match(TlaParser.T__84);
                this.state = 778;
                this.pBlock();
                }
                break;
            case TlaParser.T__76:
                {
                this.state = 779;
                this.pProcess();
                this.state = 786;
                _la = this.tokenStream.LA(1);
                while (_la === 77 || _la === 91) {
                    {
                    {
                    this.state = 781;
                    _la = this.tokenStream.LA(1);
                    if (_la === 91) {
                        {
                        this.state = 780;
                        this.fairness();
                        }
                    }

                    this.state = 783;
                    this.pProcess();
                    }
                    }
                    this.state = 788;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 791;
            this.match(TlaParser.T__83);
            this.state = 792;
            this.match(TlaParser.T__85);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pMacro(): PMacroContext {
        let localContext = new PMacroContext(this.context, this.state);
        this.enterRule(localContext, 98, TlaParser.RULE_pMacro);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 794;
            this.match(TlaParser.T__74);
            this.state = 795;
            this.signature();
            this.state = 797;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 796;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 799;
            this.match(TlaParser.T__84);
            this.state = 800;
            this.pBlock();
            this.state = 801;
            this.match(TlaParser.T__83);
            this.state = 802;
            this.match(TlaParser.T__74);
            this.state = 804;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 803;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pProcedure(): PProcedureContext {
        let localContext = new PProcedureContext(this.context, this.state);
        this.enterRule(localContext, 100, TlaParser.RULE_pProcedure);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 806;
            this.match(TlaParser.T__75);
            this.state = 807;
            this.signature();
            this.state = 809;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 808;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 812;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 811;
                this.variables();
                }
            }

            this.state = 814;
            this.match(TlaParser.T__84);
            this.state = 815;
            this.pBlock();
            this.state = 816;
            this.match(TlaParser.T__83);
            this.state = 817;
            this.match(TlaParser.T__75);
            this.state = 819;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 818;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pProcess(): PProcessContext {
        let localContext = new PProcessContext(this.context, this.state);
        this.enterRule(localContext, 102, TlaParser.RULE_pProcess);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 821;
            this.match(TlaParser.T__76);
            this.state = 827;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                {
                this.state = 822;
                this.variable();
                }
                break;
            case TlaParser.T__10:
                {
                this.state = 823;
                this.match(TlaParser.T__10);
                this.state = 824;
                this.variable();
                this.state = 825;
                this.match(TlaParser.T__11);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 830;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 829;
                this.match(TlaParser.T__73);
                }
            }

            this.state = 833;
            _la = this.tokenStream.LA(1);
            if (_la === 90) {
                {
                this.state = 832;
                this.variables();
                }
            }

            this.state = 835;
            this.match(TlaParser.T__84);
            this.state = 836;
            this.pBlock();
            this.state = 837;
            this.match(TlaParser.T__83);
            this.state = 838;
            this.match(TlaParser.T__76);
            this.state = 840;
            _la = this.tokenStream.LA(1);
            if (_la === 74) {
                {
                this.state = 839;
                this.match(TlaParser.T__73);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pBlock(): PBlockContext {
        let localContext = new PBlockContext(this.context, this.state);
        this.enterRule(localContext, 104, TlaParser.RULE_pBlock);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 843;
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 842;
                this.pStatement();
                }
                }
                this.state = 845;
                _la = this.tokenStream.LA(1);
            } while (((((_la - 78)) & ~0x1F) === 0 && ((1 << (_la - 78)) & 16711725) !== 0));
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pStatement(): PStatementContext {
        let localContext = new PStatementContext(this.context, this.state);
        this.enterRule(localContext, 106, TlaParser.RULE_pStatement);
        let _la: number;
        try {
            this.state = 923;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 847;
                this.match(TlaParser.NAME);
                this.state = 857;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.T__35:
                    {
                    this.state = 848;
                    this.match(TlaParser.T__35);
                    this.state = 850;
                    _la = this.tokenStream.LA(1);
                    if (_la === 24 || _la === 25) {
                        {
                        this.state = 849;
                        this.mark();
                        }
                    }

                    this.state = 852;
                    this.pStatement();
                    }
                    break;
                case TlaParser.T__10:
                case TlaParser.T__12:
                case TlaParser.T__42:
                case TlaParser.T__92:
                    {
                    this.state = 853;
                    this.afterName();
                    this.state = 855;
                    _la = this.tokenStream.LA(1);
                    if (_la === 74) {
                        {
                        this.state = 854;
                        this.match(TlaParser.T__73);
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
            case TlaParser.T__96:
            case TlaParser.T__97:
            case TlaParser.T__98:
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 859;
                this.command();
                this.state = 861;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 860;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__77:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 863;
                this.match(TlaParser.T__77);
                this.state = 864;
                this.expr();
                this.state = 865;
                this.match(TlaParser.T__86);
                this.state = 866;
                this.pBlock();
                this.state = 874;
                _la = this.tokenStream.LA(1);
                while (_la === 88) {
                    {
                    {
                    this.state = 867;
                    this.match(TlaParser.T__87);
                    this.state = 868;
                    this.expr();
                    this.state = 869;
                    this.match(TlaParser.T__86);
                    this.state = 870;
                    this.pBlock();
                    }
                    }
                    this.state = 876;
                    _la = this.tokenStream.LA(1);
                }
                this.state = 879;
                _la = this.tokenStream.LA(1);
                if (_la === 79) {
                    {
                    this.state = 877;
                    this.match(TlaParser.T__78);
                    this.state = 878;
                    this.pBlock();
                    }
                }

                this.state = 881;
                this.match(TlaParser.T__83);
                this.state = 882;
                this.match(TlaParser.T__77);
                this.state = 884;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 883;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__79:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 886;
                this.match(TlaParser.T__79);
                this.state = 887;
                this.expr();
                this.state = 888;
                this.match(TlaParser.T__88);
                this.state = 889;
                this.pBlock();
                this.state = 890;
                this.match(TlaParser.T__83);
                this.state = 891;
                this.match(TlaParser.T__79);
                this.state = 893;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 892;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__80:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 895;
                this.match(TlaParser.T__80);
                this.state = 896;
                this.pBlock();
                this.state = 899;
                _la = this.tokenStream.LA(1);
                do {
                    {
                    {
                    this.state = 897;
                    this.match(TlaParser.T__81);
                    this.state = 898;
                    this.pBlock();
                    }
                    }
                    this.state = 901;
                    _la = this.tokenStream.LA(1);
                } while (_la === 82);
                this.state = 903;
                this.match(TlaParser.T__83);
                this.state = 904;
                this.match(TlaParser.T__80);
                this.state = 906;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 905;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            case TlaParser.T__82:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 908;
                this.match(TlaParser.T__82);
                this.state = 914;
                switch (this.tokenStream.LA(1)) {
                case TlaParser.NAME:
                    {
                    this.state = 909;
                    this.variableList();
                    }
                    break;
                case TlaParser.T__10:
                    {
                    this.state = 910;
                    this.match(TlaParser.T__10);
                    this.state = 911;
                    this.variableList();
                    this.state = 912;
                    this.match(TlaParser.T__11);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 916;
                this.match(TlaParser.T__88);
                this.state = 917;
                this.pBlock();
                this.state = 918;
                this.match(TlaParser.T__83);
                this.state = 919;
                this.match(TlaParser.T__82);
                this.state = 921;
                _la = this.tokenStream.LA(1);
                if (_la === 74) {
                    {
                    this.state = 920;
                    this.match(TlaParser.T__73);
                    }
                }

                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variables(): VariablesContext {
        let localContext = new VariablesContext(this.context, this.state);
        this.enterRule(localContext, 108, TlaParser.RULE_variables);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 925;
            this.match(TlaParser.T__89);
            this.state = 926;
            this.variableList();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variableList(): VariableListContext {
        let localContext = new VariableListContext(this.context, this.state);
        this.enterRule(localContext, 110, TlaParser.RULE_variableList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 932;
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 928;
                this.variable();
                this.state = 930;
                _la = this.tokenStream.LA(1);
                if (_la === 2 || _la === 74) {
                    {
                    this.state = 929;
                    _la = this.tokenStream.LA(1);
                    if(!(_la === 2 || _la === 74)) {
                    this.errorHandler.recoverInline(this);
                    }
                    else {
                        this.errorHandler.reportMatch(this);
                        this.consume();
                    }
                    }
                }

                }
                }
                this.state = 934;
                _la = this.tokenStream.LA(1);
            } while (_la === 101);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variable(): VariableContext {
        let localContext = new VariableContext(this.context, this.state);
        this.enterRule(localContext, 112, TlaParser.RULE_variable);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 936;
            this.match(TlaParser.NAME);
            this.state = 939;
            _la = this.tokenStream.LA(1);
            if (_la === 26 || _la === 27) {
                {
                this.state = 937;
                _la = this.tokenStream.LA(1);
                if(!(_la === 26 || _la === 27)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 938;
                this.expr();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public signature(): SignatureContext {
        let localContext = new SignatureContext(this.context, this.state);
        this.enterRule(localContext, 114, TlaParser.RULE_signature);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 941;
            this.match(TlaParser.NAME);
            this.state = 942;
            this.match(TlaParser.T__10);
            this.state = 951;
            _la = this.tokenStream.LA(1);
            if (_la === 101) {
                {
                this.state = 943;
                this.variable();
                this.state = 948;
                _la = this.tokenStream.LA(1);
                while (_la === 2) {
                    {
                    {
                    this.state = 944;
                    this.match(TlaParser.T__1);
                    this.state = 945;
                    this.variable();
                    }
                    }
                    this.state = 950;
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 953;
            this.match(TlaParser.T__11);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fairness(): FairnessContext {
        let localContext = new FairnessContext(this.context, this.state);
        this.enterRule(localContext, 116, TlaParser.RULE_fairness);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 955;
            this.match(TlaParser.T__90);
            this.state = 957;
            _la = this.tokenStream.LA(1);
            if (_la === 25) {
                {
                this.state = 956;
                this.match(TlaParser.T__24);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public mark(): MarkContext {
        let localContext = new MarkContext(this.context, this.state);
        this.enterRule(localContext, 118, TlaParser.RULE_mark);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 959;
            _la = this.tokenStream.LA(1);
            if(!(_la === 24 || _la === 25)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public afterName(): AfterNameContext {
        let localContext = new AfterNameContext(this.context, this.state);
        this.enterRule(localContext, 120, TlaParser.RULE_afterName);
        let _la: number;
        try {
            this.state = 975;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__10:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 961;
                this.match(TlaParser.T__10);
                this.state = 963;
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                    {
                    this.state = 962;
                    this.exprs();
                    }
                }

                this.state = 965;
                this.match(TlaParser.T__11);
                }
                break;
            case TlaParser.T__12:
            case TlaParser.T__42:
            case TlaParser.T__92:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 966;
                this.assigned();
                this.state = 972;
                _la = this.tokenStream.LA(1);
                while (_la === 92) {
                    {
                    {
                    this.state = 967;
                    this.match(TlaParser.T__91);
                    this.state = 968;
                    this.match(TlaParser.NAME);
                    this.state = 969;
                    this.assigned();
                    }
                    }
                    this.state = 974;
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assigned(): AssignedContext {
        let localContext = new AssignedContext(this.context, this.state);
        this.enterRule(localContext, 122, TlaParser.RULE_assigned);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 980;
            _la = this.tokenStream.LA(1);
            while (_la === 13 || _la === 43) {
                {
                {
                this.state = 977;
                this.selector();
                }
                }
                this.state = 982;
                _la = this.tokenStream.LA(1);
            }
            this.state = 983;
            this.match(TlaParser.T__92);
            this.state = 984;
            this.expr();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public command(): CommandContext {
        let localContext = new CommandContext(this.context, this.state);
        this.enterRule(localContext, 124, TlaParser.RULE_command);
        let _la: number;
        try {
            this.state = 998;
            switch (this.tokenStream.LA(1)) {
            case TlaParser.T__93:
            case TlaParser.T__94:
            case TlaParser.T__95:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 986;
                _la = this.tokenStream.LA(1);
                if(!(((((_la - 94)) & ~0x1F) === 0 && ((1 << (_la - 94)) & 7) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 987;
                this.expr();
                }
                break;
            case TlaParser.T__96:
            case TlaParser.T__97:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 988;
                _la = this.tokenStream.LA(1);
                if(!(_la === 97 || _la === 98)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__98:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 989;
                this.match(TlaParser.T__98);
                this.state = 990;
                _la = this.tokenStream.LA(1);
                if(!(_la === 101 || _la === 104)) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                }
                break;
            case TlaParser.T__99:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 991;
                this.match(TlaParser.T__99);
                this.state = 992;
                this.match(TlaParser.NAME);
                this.state = 993;
                this.match(TlaParser.T__10);
                this.state = 995;
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 4045416448) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 381743) !== 0) || ((((_la - 101)) & ~0x1F) === 0 && ((1 << (_la - 101)) & 2079) !== 0)) {
                    {
                    this.state = 994;
                    this.exprs();
                    }
                }

                this.state = 997;
                this.match(TlaParser.T__11);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,117,1001,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,
        7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,
        13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,
        20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,
        26,2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,
        33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,39,7,
        39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,
        46,7,46,2,47,7,47,2,48,7,48,2,49,7,49,2,50,7,50,2,51,7,51,2,52,7,
        52,2,53,7,53,2,54,7,54,2,55,7,55,2,56,7,56,2,57,7,57,2,58,7,58,2,
        59,7,59,2,60,7,60,2,61,7,61,2,62,7,62,1,0,1,0,1,0,1,1,1,1,1,1,1,
        2,1,2,1,2,1,2,3,2,137,8,2,1,2,5,2,140,8,2,10,2,12,2,143,9,2,1,2,
        1,2,1,3,1,3,1,3,1,3,5,3,151,8,3,10,3,12,3,154,9,3,1,4,3,4,157,8,
        4,1,4,1,4,3,4,161,8,4,1,4,1,4,1,4,1,4,1,4,5,4,168,8,4,10,4,12,4,
        171,9,4,1,4,1,4,1,4,1,4,5,4,177,8,4,10,4,12,4,180,9,4,1,4,1,4,1,
        4,3,4,185,8,4,1,4,1,4,1,4,1,4,3,4,191,8,4,1,4,1,4,3,4,195,8,4,1,
        4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,204,8,4,1,5,1,5,1,5,1,5,3,5,210,8,
        5,1,6,1,6,1,6,1,6,1,6,1,6,5,6,218,8,6,10,6,12,6,221,9,6,1,6,1,6,
        1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,3,6,233,8,6,1,6,1,6,3,6,237,8,6,
        1,7,1,7,1,7,1,7,1,7,5,7,244,8,7,10,7,12,7,247,9,7,1,7,3,7,250,8,
        7,1,7,1,7,1,7,1,7,1,7,3,7,257,8,7,1,7,1,7,3,7,261,8,7,1,8,1,8,1,
        8,1,8,5,8,267,8,8,10,8,12,8,270,9,8,1,9,1,9,4,9,274,8,9,11,9,12,
        9,275,1,10,1,10,1,10,1,10,1,10,1,10,5,10,284,8,10,10,10,12,10,287,
        9,10,3,10,289,8,10,1,11,1,11,1,11,1,11,1,12,1,12,1,12,1,12,5,12,
        299,8,12,10,12,12,12,302,9,12,1,13,1,13,1,13,5,13,307,8,13,10,13,
        12,13,310,9,13,1,14,1,14,1,14,1,14,1,14,3,14,317,8,14,1,14,3,14,
        320,8,14,1,15,1,15,1,16,5,16,325,8,16,10,16,12,16,328,9,16,1,16,
        1,16,5,16,332,8,16,10,16,12,16,335,9,16,1,17,1,17,1,17,1,17,1,17,
        1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,
        1,17,3,17,356,8,17,1,18,1,18,3,18,360,8,18,1,19,1,19,1,19,1,19,1,
        19,1,19,3,19,368,8,19,1,20,1,20,1,20,5,20,373,8,20,10,20,12,20,376,
        9,20,1,21,1,21,1,21,1,21,1,21,5,21,383,8,21,10,21,12,21,386,9,21,
        1,21,3,21,389,8,21,1,21,1,21,3,21,393,8,21,1,22,1,22,1,22,1,22,1,
        22,3,22,400,8,22,1,22,1,22,1,22,1,22,1,22,1,22,1,22,3,22,409,8,22,
        3,22,411,8,22,1,23,1,23,1,23,1,23,3,23,417,8,23,5,23,419,8,23,10,
        23,12,23,422,9,23,1,24,1,24,3,24,426,8,24,1,25,1,25,1,25,1,25,1,
        25,1,25,3,25,434,8,25,1,26,1,26,1,26,1,26,1,27,1,27,1,27,1,27,1,
        27,1,27,1,27,3,27,447,8,27,1,28,1,28,1,28,1,28,3,28,453,8,28,3,28,
        455,8,28,1,28,1,28,1,29,1,29,1,29,1,29,1,29,1,29,1,29,1,29,5,29,
        467,8,29,10,29,12,29,470,9,29,1,29,1,29,1,29,1,29,1,29,1,29,1,29,
        1,29,5,29,480,8,29,10,29,12,29,483,9,29,1,29,1,29,1,29,1,29,1,29,
        1,29,1,29,1,29,1,29,1,29,5,29,495,8,29,10,29,12,29,498,9,29,1,29,
        1,29,1,29,3,29,503,8,29,1,30,1,30,4,30,507,8,30,11,30,12,30,508,
        1,30,1,30,1,30,1,31,1,31,3,31,516,8,31,1,31,1,31,1,32,1,32,3,32,
        522,8,32,1,33,1,33,1,33,1,33,1,33,1,33,5,33,530,8,33,10,33,12,33,
        533,9,33,1,34,1,34,1,34,1,34,1,34,5,34,540,8,34,10,34,12,34,543,
        9,34,1,34,1,34,3,34,547,8,34,1,34,1,34,3,34,551,8,34,1,34,1,34,1,
        34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,1,34,3,34,565,8,34,1,
        35,3,35,568,8,35,1,35,1,35,1,35,3,35,573,8,35,1,35,1,35,3,35,577,
        8,35,1,36,1,36,1,36,5,36,582,8,36,10,36,12,36,585,9,36,1,37,1,37,
        1,37,3,37,590,8,37,1,38,1,38,1,38,1,38,5,38,596,8,38,10,38,12,38,
        599,9,38,1,38,1,38,1,38,1,39,1,39,3,39,606,8,39,1,39,1,39,1,39,3,
        39,611,8,39,1,39,3,39,614,8,39,1,39,1,39,1,39,3,39,619,8,39,3,39,
        621,8,39,1,40,1,40,1,41,1,41,1,41,1,41,3,41,629,8,41,1,41,1,41,1,
        42,1,42,3,42,635,8,42,1,42,1,42,1,42,3,42,640,8,42,1,42,1,42,3,42,
        644,8,42,3,42,646,8,42,1,42,1,42,5,42,650,8,42,10,42,12,42,653,9,
        42,1,42,3,42,656,8,42,1,42,1,42,1,42,3,42,661,8,42,1,42,5,42,664,
        8,42,10,42,12,42,667,9,42,3,42,669,8,42,1,42,1,42,1,43,1,43,1,43,
        1,43,1,44,1,44,1,44,3,44,680,8,44,1,44,1,44,1,45,1,45,1,45,1,45,
        1,45,3,45,689,8,45,1,45,1,45,1,46,1,46,4,46,695,8,46,11,46,12,46,
        696,1,46,1,46,3,46,701,8,46,1,47,1,47,1,47,3,47,706,8,47,1,47,1,
        47,1,47,3,47,711,8,47,3,47,713,8,47,1,47,1,47,3,47,717,8,47,1,47,
        1,47,1,47,1,47,1,47,1,47,1,47,1,47,3,47,727,8,47,1,47,1,47,1,47,
        1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,1,47,5,47,741,8,47,10,47,
        12,47,744,9,47,1,47,1,47,1,47,1,47,1,47,1,47,3,47,752,8,47,1,48,
        3,48,755,8,48,1,48,1,48,3,48,759,8,48,1,48,1,48,1,48,3,48,764,8,
        48,3,48,766,8,48,1,48,1,48,5,48,770,8,48,10,48,12,48,773,9,48,1,
        48,3,48,776,8,48,1,48,1,48,1,48,1,48,3,48,782,8,48,1,48,5,48,785,
        8,48,10,48,12,48,788,9,48,3,48,790,8,48,1,48,1,48,1,48,1,49,1,49,
        1,49,3,49,798,8,49,1,49,1,49,1,49,1,49,1,49,3,49,805,8,49,1,50,1,
        50,1,50,3,50,810,8,50,1,50,3,50,813,8,50,1,50,1,50,1,50,1,50,1,50,
        3,50,820,8,50,1,51,1,51,1,51,1,51,1,51,1,51,3,51,828,8,51,1,51,3,
        51,831,8,51,1,51,3,51,834,8,51,1,51,1,51,1,51,1,51,1,51,3,51,841,
        8,51,1,52,4,52,844,8,52,11,52,12,52,845,1,53,1,53,1,53,3,53,851,
        8,53,1,53,1,53,1,53,3,53,856,8,53,3,53,858,8,53,1,53,1,53,3,53,862,
        8,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,5,53,873,8,53,
        10,53,12,53,876,9,53,1,53,1,53,3,53,880,8,53,1,53,1,53,1,53,3,53,
        885,8,53,1,53,1,53,1,53,1,53,1,53,1,53,1,53,3,53,894,8,53,1,53,1,
        53,1,53,1,53,4,53,900,8,53,11,53,12,53,901,1,53,1,53,1,53,3,53,907,
        8,53,1,53,1,53,1,53,1,53,1,53,1,53,3,53,915,8,53,1,53,1,53,1,53,
        1,53,1,53,3,53,922,8,53,3,53,924,8,53,1,54,1,54,1,54,1,55,1,55,3,
        55,931,8,55,4,55,933,8,55,11,55,12,55,934,1,56,1,56,1,56,3,56,940,
        8,56,1,57,1,57,1,57,1,57,1,57,5,57,947,8,57,10,57,12,57,950,9,57,
        3,57,952,8,57,1,57,1,57,1,58,1,58,3,58,958,8,58,1,59,1,59,1,60,1,
        60,3,60,964,8,60,1,60,1,60,1,60,1,60,1,60,5,60,971,8,60,10,60,12,
        60,974,9,60,3,60,976,8,60,1,61,5,61,979,8,61,10,61,12,61,982,9,61,
        1,61,1,61,1,61,1,62,1,62,1,62,1,62,1,62,1,62,1,62,1,62,1,62,3,62,
        996,8,62,1,62,3,62,999,8,62,1,62,0,0,63,0,2,4,6,8,10,12,14,16,18,
        20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,
        64,66,68,70,72,74,76,78,80,82,84,86,88,90,92,94,96,98,100,102,104,
        106,108,110,112,114,116,118,120,122,124,0,15,1,0,9,10,2,0,101,101,
        112,112,2,0,24,29,106,106,4,0,21,21,24,24,28,29,105,105,1,0,30,35,
        2,0,46,46,102,104,1,0,47,48,2,0,61,62,114,114,2,0,4,5,70,72,2,0,
        2,2,74,74,1,0,26,27,1,0,24,25,1,0,94,96,1,0,97,98,2,0,101,101,104,
        104,1122,0,126,1,0,0,0,2,129,1,0,0,0,4,132,1,0,0,0,6,146,1,0,0,0,
        8,203,1,0,0,0,10,205,1,0,0,0,12,236,1,0,0,0,14,260,1,0,0,0,16,262,
        1,0,0,0,18,273,1,0,0,0,20,277,1,0,0,0,22,290,1,0,0,0,24,294,1,0,
        0,0,26,303,1,0,0,0,28,319,1,0,0,0,30,321,1,0,0,0,32,326,1,0,0,0,
        34,355,1,0,0,0,36,359,1,0,0,0,38,367,1,0,0,0,40,369,1,0,0,0,42,388,
        1,0,0,0,44,410,1,0,0,0,46,412,1,0,0,0,48,423,1,0,0,0,50,433,1,0,
        0,0,52,435,1,0,0,0,54,446,1,0,0,0,56,448,1,0,0,0,58,458,1,0,0,0,
        60,504,1,0,0,0,62,513,1,0,0,0,64,521,1,0,0,0,66,531,1,0,0,0,68,534,
        1,0,0,0,70,567,1,0,0,0,72,578,1,0,0,0,74,589,1,0,0,0,76,591,1,0,
        0,0,78,620,1,0,0,0,80,622,1,0,0,0,82,624,1,0,0,0,84,632,1,0,0,0,
        86,672,1,0,0,0,88,676,1,0,0,0,90,683,1,0,0,0,92,692,1,0,0,0,94,751,
        1,0,0,0,96,754,1,0,0,0,98,794,1,0,0,0,100,806,1,0,0,0,102,821,1,
        0,0,0,104,843,1,0,0,0,106,923,1,0,0,0,108,925,1,0,0,0,110,932,1,
        0,0,0,112,936,1,0,0,0,114,941,1,0,0,0,116,955,1,0,0,0,118,959,1,
        0,0,0,120,975,1,0,0,0,122,980,1,0,0,0,124,998,1,0,0,0,126,127,3,
        4,2,0,127,128,5,0,0,1,128,1,1,0,0,0,129,130,3,24,12,0,130,131,5,
        0,0,1,131,3,1,0,0,0,132,133,5,108,0,0,133,134,5,101,0,0,134,136,
        5,110,0,0,135,137,3,6,3,0,136,135,1,0,0,0,136,137,1,0,0,0,137,141,
        1,0,0,0,138,140,3,8,4,0,139,138,1,0,0,0,140,143,1,0,0,0,141,139,
        1,0,0,0,141,142,1,0,0,0,142,144,1,0,0,0,143,141,1,0,0,0,144,145,
        5,109,0,0,145,5,1,0,0,0,146,147,5,1,0,0,147,152,5,101,0,0,148,149,
        5,2,0,0,149,151,5,101,0,0,150,148,1,0,0,0,151,154,1,0,0,0,152,150,
        1,0,0,0,152,153,1,0,0,0,153,7,1,0,0,0,154,152,1,0,0,0,155,157,5,
        3,0,0,156,155,1,0,0,0,156,157,1,0,0,0,157,160,1,0,0,0,158,161,3,
        10,5,0,159,161,3,20,10,0,160,158,1,0,0,0,160,159,1,0,0,0,161,204,
        1,0,0,0,162,204,3,16,8,0,163,164,5,4,0,0,164,169,3,14,7,0,165,166,
        5,2,0,0,166,168,3,14,7,0,167,165,1,0,0,0,168,171,1,0,0,0,169,167,
        1,0,0,0,169,170,1,0,0,0,170,204,1,0,0,0,171,169,1,0,0,0,172,173,
        5,5,0,0,173,178,5,101,0,0,174,175,5,2,0,0,175,177,5,101,0,0,176,
        174,1,0,0,0,177,180,1,0,0,0,178,176,1,0,0,0,178,179,1,0,0,0,179,
        204,1,0,0,0,180,178,1,0,0,0,181,184,5,6,0,0,182,183,5,111,0,0,183,
        185,5,7,0,0,184,182,1,0,0,0,184,185,1,0,0,0,185,186,1,0,0,0,186,
        204,3,24,12,0,187,190,5,8,0,0,188,189,5,111,0,0,189,191,5,7,0,0,
        190,188,1,0,0,0,190,191,1,0,0,0,191,194,1,0,0,0,192,195,3,24,12,
        0,193,195,3,76,38,0,194,192,1,0,0,0,194,193,1,0,0,0,195,196,1,0,
        0,0,196,197,3,66,33,0,197,204,1,0,0,0,198,199,7,0,0,0,199,204,3,
        70,35,0,200,204,3,4,2,0,201,204,3,82,41,0,202,204,5,110,0,0,203,
        156,1,0,0,0,203,162,1,0,0,0,203,163,1,0,0,0,203,172,1,0,0,0,203,
        181,1,0,0,0,203,187,1,0,0,0,203,198,1,0,0,0,203,200,1,0,0,0,203,
        201,1,0,0,0,203,202,1,0,0,0,204,9,1,0,0,0,205,206,3,12,6,0,206,209,
        5,7,0,0,207,210,3,24,12,0,208,210,3,20,10,0,209,207,1,0,0,0,209,
        208,1,0,0,0,210,11,1,0,0,0,211,237,5,111,0,0,212,232,5,101,0,0,213,
        214,5,11,0,0,214,219,3,14,7,0,215,216,5,2,0,0,216,218,3,14,7,0,217,
        215,1,0,0,0,218,221,1,0,0,0,219,217,1,0,0,0,219,220,1,0,0,0,220,
        222,1,0,0,0,221,219,1,0,0,0,222,223,5,12,0,0,223,233,1,0,0,0,224,
        225,5,13,0,0,225,226,3,40,20,0,226,227,5,14,0,0,227,233,1,0,0,0,
        228,229,3,30,15,0,229,230,5,111,0,0,230,233,1,0,0,0,231,233,5,107,
        0,0,232,213,1,0,0,0,232,224,1,0,0,0,232,228,1,0,0,0,232,231,1,0,
        0,0,233,237,1,0,0,0,234,235,5,105,0,0,235,237,5,111,0,0,236,211,
        1,0,0,0,236,212,1,0,0,0,236,234,1,0,0,0,237,13,1,0,0,0,238,249,5,
        101,0,0,239,240,5,11,0,0,240,245,5,15,0,0,241,242,5,2,0,0,242,244,
        5,15,0,0,243,241,1,0,0,0,244,247,1,0,0,0,245,243,1,0,0,0,245,246,
        1,0,0,0,246,248,1,0,0,0,247,245,1,0,0,0,248,250,5,12,0,0,249,239,
        1,0,0,0,249,250,1,0,0,0,250,261,1,0,0,0,251,256,5,15,0,0,252,253,
        3,30,15,0,253,254,5,15,0,0,254,257,1,0,0,0,255,257,5,107,0,0,256,
        252,1,0,0,0,256,255,1,0,0,0,257,261,1,0,0,0,258,259,5,105,0,0,259,
        261,5,15,0,0,260,238,1,0,0,0,260,251,1,0,0,0,260,258,1,0,0,0,261,
        15,1,0,0,0,262,263,5,16,0,0,263,268,3,14,7,0,264,265,5,2,0,0,265,
        267,3,14,7,0,266,264,1,0,0,0,267,270,1,0,0,0,268,266,1,0,0,0,268,
        269,1,0,0,0,269,17,1,0,0,0,270,268,1,0,0,0,271,274,3,10,5,0,272,
        274,3,16,8,0,273,271,1,0,0,0,273,272,1,0,0,0,274,275,1,0,0,0,275,
        273,1,0,0,0,275,276,1,0,0,0,276,19,1,0,0,0,277,278,5,17,0,0,278,
        288,5,101,0,0,279,280,5,18,0,0,280,285,3,22,11,0,281,282,5,2,0,0,
        282,284,3,22,11,0,283,281,1,0,0,0,284,287,1,0,0,0,285,283,1,0,0,
        0,285,286,1,0,0,0,286,289,1,0,0,0,287,285,1,0,0,0,288,279,1,0,0,
        0,288,289,1,0,0,0,289,21,1,0,0,0,290,291,7,1,0,0,291,292,5,19,0,
        0,292,293,3,24,12,0,293,23,1,0,0,0,294,300,3,32,16,0,295,296,3,28,
        14,0,296,297,3,32,16,0,297,299,1,0,0,0,298,295,1,0,0,0,299,302,1,
        0,0,0,300,298,1,0,0,0,300,301,1,0,0,0,301,25,1,0,0,0,302,300,1,0,
        0,0,303,308,3,24,12,0,304,305,5,2,0,0,305,307,3,24,12,0,306,304,
        1,0,0,0,307,310,1,0,0,0,308,306,1,0,0,0,308,309,1,0,0,0,309,27,1,
        0,0,0,310,308,1,0,0,0,311,320,3,30,15,0,312,320,5,20,0,0,313,316,
        5,21,0,0,314,317,3,24,12,0,315,317,5,22,0,0,316,314,1,0,0,0,316,
        315,1,0,0,0,317,318,1,0,0,0,318,320,5,23,0,0,319,311,1,0,0,0,319,
        312,1,0,0,0,319,313,1,0,0,0,320,29,1,0,0,0,321,322,7,2,0,0,322,31,
        1,0,0,0,323,325,3,34,17,0,324,323,1,0,0,0,325,328,1,0,0,0,326,324,
        1,0,0,0,326,327,1,0,0,0,327,329,1,0,0,0,328,326,1,0,0,0,329,333,
        3,44,22,0,330,332,3,36,18,0,331,330,1,0,0,0,332,335,1,0,0,0,333,
        331,1,0,0,0,333,334,1,0,0,0,334,33,1,0,0,0,335,333,1,0,0,0,336,356,
        7,3,0,0,337,338,7,4,0,0,338,339,3,40,20,0,339,340,5,36,0,0,340,356,
        1,0,0,0,341,342,5,37,0,0,342,343,3,24,12,0,343,344,5,38,0,0,344,
        345,3,24,12,0,345,346,5,39,0,0,346,356,1,0,0,0,347,348,5,40,0,0,
        348,349,3,24,12,0,349,350,5,23,0,0,350,356,1,0,0,0,351,352,5,41,
        0,0,352,353,3,18,9,0,353,354,5,42,0,0,354,356,1,0,0,0,355,336,1,
        0,0,0,355,337,1,0,0,0,355,341,1,0,0,0,355,347,1,0,0,0,355,351,1,
        0,0,0,356,35,1,0,0,0,357,360,5,107,0,0,358,360,3,38,19,0,359,357,
        1,0,0,0,359,358,1,0,0,0,360,37,1,0,0,0,361,362,5,43,0,0,362,368,
        5,101,0,0,363,364,5,13,0,0,364,365,3,26,13,0,365,366,5,14,0,0,366,
        368,1,0,0,0,367,361,1,0,0,0,367,363,1,0,0,0,368,39,1,0,0,0,369,374,
        3,42,21,0,370,371,5,2,0,0,371,373,3,42,21,0,372,370,1,0,0,0,373,
        376,1,0,0,0,374,372,1,0,0,0,374,375,1,0,0,0,375,41,1,0,0,0,376,374,
        1,0,0,0,377,389,5,101,0,0,378,379,5,44,0,0,379,384,5,101,0,0,380,
        381,5,2,0,0,381,383,5,101,0,0,382,380,1,0,0,0,383,386,1,0,0,0,384,
        382,1,0,0,0,384,385,1,0,0,0,385,387,1,0,0,0,386,384,1,0,0,0,387,
        389,5,45,0,0,388,377,1,0,0,0,388,378,1,0,0,0,389,392,1,0,0,0,390,
        391,5,27,0,0,391,393,3,24,12,0,392,390,1,0,0,0,392,393,1,0,0,0,393,
        43,1,0,0,0,394,411,7,5,0,0,395,411,3,46,23,0,396,399,3,54,27,0,397,
        398,5,15,0,0,398,400,3,64,32,0,399,397,1,0,0,0,399,400,1,0,0,0,400,
        411,1,0,0,0,401,408,7,6,0,0,402,409,3,46,23,0,403,404,3,54,27,0,
        404,405,5,11,0,0,405,406,3,24,12,0,406,407,5,12,0,0,407,409,1,0,
        0,0,408,402,1,0,0,0,408,403,1,0,0,0,409,411,1,0,0,0,410,394,1,0,
        0,0,410,395,1,0,0,0,410,396,1,0,0,0,410,401,1,0,0,0,411,45,1,0,0,
        0,412,420,3,48,24,0,413,416,5,49,0,0,414,417,3,48,24,0,415,417,3,
        50,25,0,416,414,1,0,0,0,416,415,1,0,0,0,417,419,1,0,0,0,418,413,
        1,0,0,0,419,422,1,0,0,0,420,418,1,0,0,0,420,421,1,0,0,0,421,47,1,
        0,0,0,422,420,1,0,0,0,423,425,7,1,0,0,424,426,3,52,26,0,425,424,
        1,0,0,0,425,426,1,0,0,0,426,49,1,0,0,0,427,434,5,102,0,0,428,434,
        5,44,0,0,429,434,5,45,0,0,430,434,5,36,0,0,431,434,5,46,0,0,432,
        434,3,52,26,0,433,427,1,0,0,0,433,428,1,0,0,0,433,429,1,0,0,0,433,
        430,1,0,0,0,433,431,1,0,0,0,433,432,1,0,0,0,434,51,1,0,0,0,435,436,
        5,11,0,0,436,437,3,26,13,0,437,438,5,12,0,0,438,53,1,0,0,0,439,440,
        5,11,0,0,440,441,3,24,12,0,441,442,5,12,0,0,442,447,1,0,0,0,443,
        447,3,56,28,0,444,447,3,58,29,0,445,447,3,62,31,0,446,439,1,0,0,
        0,446,443,1,0,0,0,446,444,1,0,0,0,446,445,1,0,0,0,447,55,1,0,0,0,
        448,454,5,50,0,0,449,452,3,26,13,0,450,451,5,36,0,0,451,453,3,26,
        13,0,452,450,1,0,0,0,452,453,1,0,0,0,453,455,1,0,0,0,454,449,1,0,
        0,0,454,455,1,0,0,0,455,456,1,0,0,0,456,457,5,51,0,0,457,57,1,0,
        0,0,458,459,5,13,0,0,459,502,3,26,13,0,460,461,5,52,0,0,461,468,
        3,24,12,0,462,463,5,2,0,0,463,464,5,101,0,0,464,465,5,52,0,0,465,
        467,3,24,12,0,466,462,1,0,0,0,467,470,1,0,0,0,468,466,1,0,0,0,468,
        469,1,0,0,0,469,471,1,0,0,0,470,468,1,0,0,0,471,472,5,14,0,0,472,
        503,1,0,0,0,473,474,5,36,0,0,474,481,3,24,12,0,475,476,5,2,0,0,476,
        477,5,101,0,0,477,478,5,36,0,0,478,480,3,24,12,0,479,475,1,0,0,0,
        480,483,1,0,0,0,481,479,1,0,0,0,481,482,1,0,0,0,482,484,1,0,0,0,
        483,481,1,0,0,0,484,485,5,14,0,0,485,503,1,0,0,0,486,487,5,23,0,
        0,487,488,3,24,12,0,488,489,5,14,0,0,489,503,1,0,0,0,490,491,5,53,
        0,0,491,496,3,60,30,0,492,493,5,2,0,0,493,495,3,60,30,0,494,492,
        1,0,0,0,495,498,1,0,0,0,496,494,1,0,0,0,496,497,1,0,0,0,497,499,
        1,0,0,0,498,496,1,0,0,0,499,500,5,14,0,0,500,503,1,0,0,0,501,503,
        5,14,0,0,502,460,1,0,0,0,502,473,1,0,0,0,502,486,1,0,0,0,502,490,
        1,0,0,0,502,501,1,0,0,0,503,59,1,0,0,0,504,506,5,49,0,0,505,507,
        3,38,19,0,506,505,1,0,0,0,507,508,1,0,0,0,508,506,1,0,0,0,508,509,
        1,0,0,0,509,510,1,0,0,0,510,511,5,26,0,0,511,512,3,24,12,0,512,61,
        1,0,0,0,513,515,5,44,0,0,514,516,3,26,13,0,515,514,1,0,0,0,515,516,
        1,0,0,0,516,517,1,0,0,0,517,518,5,45,0,0,518,63,1,0,0,0,519,522,
        3,46,23,0,520,522,3,54,27,0,521,519,1,0,0,0,521,520,1,0,0,0,522,
        65,1,0,0,0,523,530,5,54,0,0,524,530,5,55,0,0,525,530,5,56,0,0,526,
        527,5,57,0,0,527,530,3,70,35,0,528,530,3,68,34,0,529,523,1,0,0,0,
        529,524,1,0,0,0,529,525,1,0,0,0,529,526,1,0,0,0,529,528,1,0,0,0,
        530,533,1,0,0,0,531,529,1,0,0,0,531,532,1,0,0,0,532,67,1,0,0,0,533,
        531,1,0,0,0,534,541,5,113,0,0,535,536,5,58,0,0,536,537,3,18,9,0,
        537,538,5,113,0,0,538,540,1,0,0,0,539,535,1,0,0,0,540,543,1,0,0,
        0,541,539,1,0,0,0,541,542,1,0,0,0,542,564,1,0,0,0,543,541,1,0,0,
        0,544,565,5,59,0,0,545,547,5,60,0,0,546,545,1,0,0,0,546,547,1,0,
        0,0,547,550,1,0,0,0,548,551,3,24,12,0,549,551,3,76,38,0,550,548,
        1,0,0,0,550,549,1,0,0,0,551,565,1,0,0,0,552,553,7,7,0,0,553,565,
        3,26,13,0,554,555,5,63,0,0,555,565,3,40,20,0,556,557,5,64,0,0,557,
        558,3,40,20,0,558,559,5,36,0,0,559,560,3,24,12,0,560,565,1,0,0,0,
        561,562,7,0,0,0,562,565,3,70,35,0,563,565,3,20,10,0,564,544,1,0,
        0,0,564,546,1,0,0,0,564,552,1,0,0,0,564,554,1,0,0,0,564,556,1,0,
        0,0,564,561,1,0,0,0,564,563,1,0,0,0,565,69,1,0,0,0,566,568,5,65,
        0,0,567,566,1,0,0,0,567,568,1,0,0,0,568,576,1,0,0,0,569,572,3,72,
        36,0,570,571,5,66,0,0,571,573,3,72,36,0,572,570,1,0,0,0,572,573,
        1,0,0,0,573,577,1,0,0,0,574,575,5,66,0,0,575,577,3,72,36,0,576,569,
        1,0,0,0,576,574,1,0,0,0,577,71,1,0,0,0,578,583,3,74,37,0,579,580,
        5,2,0,0,580,582,3,74,37,0,581,579,1,0,0,0,582,585,1,0,0,0,583,581,
        1,0,0,0,583,584,1,0,0,0,584,73,1,0,0,0,585,583,1,0,0,0,586,590,3,
        24,12,0,587,588,5,67,0,0,588,590,5,101,0,0,589,586,1,0,0,0,589,587,
        1,0,0,0,590,75,1,0,0,0,591,592,5,6,0,0,592,597,3,78,39,0,593,594,
        5,2,0,0,594,596,3,78,39,0,595,593,1,0,0,0,596,599,1,0,0,0,597,595,
        1,0,0,0,597,598,1,0,0,0,598,600,1,0,0,0,599,597,1,0,0,0,600,601,
        5,68,0,0,601,602,3,24,12,0,602,77,1,0,0,0,603,621,3,24,12,0,604,
        606,5,115,0,0,605,604,1,0,0,0,605,606,1,0,0,0,606,607,1,0,0,0,607,
        621,3,76,38,0,608,610,5,69,0,0,609,611,3,80,40,0,610,609,1,0,0,0,
        610,611,1,0,0,0,611,614,1,0,0,0,612,614,3,80,40,0,613,608,1,0,0,
        0,613,612,1,0,0,0,614,615,1,0,0,0,615,618,3,14,7,0,616,617,5,27,
        0,0,617,619,3,24,12,0,618,616,1,0,0,0,618,619,1,0,0,0,619,621,1,
        0,0,0,620,603,1,0,0,0,620,605,1,0,0,0,620,613,1,0,0,0,621,79,1,0,
        0,0,622,623,7,8,0,0,623,81,1,0,0,0,624,625,5,116,0,0,625,628,5,101,
        0,0,626,629,3,84,42,0,627,629,3,96,48,0,628,626,1,0,0,0,628,627,
        1,0,0,0,629,630,1,0,0,0,630,631,5,117,0,0,631,83,1,0,0,0,632,634,
        5,50,0,0,633,635,3,108,54,0,634,633,1,0,0,0,634,635,1,0,0,0,635,
        645,1,0,0,0,636,637,5,73,0,0,637,639,5,50,0,0,638,640,3,18,9,0,639,
        638,1,0,0,0,639,640,1,0,0,0,640,641,1,0,0,0,641,643,5,51,0,0,642,
        644,5,74,0,0,643,642,1,0,0,0,643,644,1,0,0,0,644,646,1,0,0,0,645,
        636,1,0,0,0,645,646,1,0,0,0,646,651,1,0,0,0,647,650,3,86,43,0,648,
        650,3,88,44,0,649,647,1,0,0,0,649,648,1,0,0,0,650,653,1,0,0,0,651,
        649,1,0,0,0,651,652,1,0,0,0,652,655,1,0,0,0,653,651,1,0,0,0,654,
        656,3,116,58,0,655,654,1,0,0,0,655,656,1,0,0,0,656,668,1,0,0,0,657,
        669,3,92,46,0,658,665,3,90,45,0,659,661,3,116,58,0,660,659,1,0,0,
        0,660,661,1,0,0,0,661,662,1,0,0,0,662,664,3,90,45,0,663,660,1,0,
        0,0,664,667,1,0,0,0,665,663,1,0,0,0,665,666,1,0,0,0,666,669,1,0,
        0,0,667,665,1,0,0,0,668,657,1,0,0,0,668,658,1,0,0,0,669,670,1,0,
        0,0,670,671,5,51,0,0,671,85,1,0,0,0,672,673,5,75,0,0,673,674,3,114,
        57,0,674,675,3,92,46,0,675,87,1,0,0,0,676,677,5,76,0,0,677,679,3,
        114,57,0,678,680,3,108,54,0,679,678,1,0,0,0,679,680,1,0,0,0,680,
        681,1,0,0,0,681,682,3,92,46,0,682,89,1,0,0,0,683,684,5,77,0,0,684,
        685,5,11,0,0,685,686,3,112,56,0,686,688,5,12,0,0,687,689,3,108,54,
        0,688,687,1,0,0,0,688,689,1,0,0,0,689,690,1,0,0,0,690,691,3,92,46,
        0,691,91,1,0,0,0,692,694,5,50,0,0,693,695,3,94,47,0,694,693,1,0,
        0,0,695,696,1,0,0,0,696,694,1,0,0,0,696,697,1,0,0,0,697,698,1,0,
        0,0,698,700,5,51,0,0,699,701,5,74,0,0,700,699,1,0,0,0,700,701,1,
        0,0,0,701,93,1,0,0,0,702,712,5,101,0,0,703,705,5,36,0,0,704,706,
        3,118,59,0,705,704,1,0,0,0,705,706,1,0,0,0,706,707,1,0,0,0,707,713,
        3,94,47,0,708,710,3,120,60,0,709,711,5,74,0,0,710,709,1,0,0,0,710,
        711,1,0,0,0,711,713,1,0,0,0,712,703,1,0,0,0,712,708,1,0,0,0,713,
        752,1,0,0,0,714,716,3,124,62,0,715,717,5,74,0,0,716,715,1,0,0,0,
        716,717,1,0,0,0,717,752,1,0,0,0,718,752,3,92,46,0,719,720,5,78,0,
        0,720,721,5,11,0,0,721,722,3,24,12,0,722,723,5,12,0,0,723,726,3,
        94,47,0,724,725,5,79,0,0,725,727,3,94,47,0,726,724,1,0,0,0,726,727,
        1,0,0,0,727,752,1,0,0,0,728,729,5,80,0,0,729,730,5,11,0,0,730,731,
        3,24,12,0,731,732,5,12,0,0,732,733,3,94,47,0,733,752,1,0,0,0,734,
        735,5,81,0,0,735,736,3,94,47,0,736,737,5,82,0,0,737,742,3,94,47,
        0,738,739,5,82,0,0,739,741,3,94,47,0,740,738,1,0,0,0,741,744,1,0,
        0,0,742,740,1,0,0,0,742,743,1,0,0,0,743,752,1,0,0,0,744,742,1,0,
        0,0,745,746,5,83,0,0,746,747,5,11,0,0,747,748,3,110,55,0,748,749,
        5,12,0,0,749,750,3,94,47,0,750,752,1,0,0,0,751,702,1,0,0,0,751,714,
        1,0,0,0,751,718,1,0,0,0,751,719,1,0,0,0,751,728,1,0,0,0,751,734,
        1,0,0,0,751,745,1,0,0,0,752,95,1,0,0,0,753,755,3,108,54,0,754,753,
        1,0,0,0,754,755,1,0,0,0,755,765,1,0,0,0,756,758,5,73,0,0,757,759,
        3,18,9,0,758,757,1,0,0,0,758,759,1,0,0,0,759,760,1,0,0,0,760,761,
        5,84,0,0,761,763,5,73,0,0,762,764,5,74,0,0,763,762,1,0,0,0,763,764,
        1,0,0,0,764,766,1,0,0,0,765,756,1,0,0,0,765,766,1,0,0,0,766,771,
        1,0,0,0,767,770,3,98,49,0,768,770,3,100,50,0,769,767,1,0,0,0,769,
        768,1,0,0,0,770,773,1,0,0,0,771,769,1,0,0,0,771,772,1,0,0,0,772,
        775,1,0,0,0,773,771,1,0,0,0,774,776,3,116,58,0,775,774,1,0,0,0,775,
        776,1,0,0,0,776,789,1,0,0,0,777,778,5,85,0,0,778,790,3,104,52,0,
        779,786,3,102,51,0,780,782,3,116,58,0,781,780,1,0,0,0,781,782,1,
        0,0,0,782,783,1,0,0,0,783,785,3,102,51,0,784,781,1,0,0,0,785,788,
        1,0,0,0,786,784,1,0,0,0,786,787,1,0,0,0,787,790,1,0,0,0,788,786,
        1,0,0,0,789,777,1,0,0,0,789,779,1,0,0,0,790,791,1,0,0,0,791,792,
        5,84,0,0,792,793,5,86,0,0,793,97,1,0,0,0,794,795,5,75,0,0,795,797,
        3,114,57,0,796,798,5,74,0,0,797,796,1,0,0,0,797,798,1,0,0,0,798,
        799,1,0,0,0,799,800,5,85,0,0,800,801,3,104,52,0,801,802,5,84,0,0,
        802,804,5,75,0,0,803,805,5,74,0,0,804,803,1,0,0,0,804,805,1,0,0,
        0,805,99,1,0,0,0,806,807,5,76,0,0,807,809,3,114,57,0,808,810,5,74,
        0,0,809,808,1,0,0,0,809,810,1,0,0,0,810,812,1,0,0,0,811,813,3,108,
        54,0,812,811,1,0,0,0,812,813,1,0,0,0,813,814,1,0,0,0,814,815,5,85,
        0,0,815,816,3,104,52,0,816,817,5,84,0,0,817,819,5,76,0,0,818,820,
        5,74,0,0,819,818,1,0,0,0,819,820,1,0,0,0,820,101,1,0,0,0,821,827,
        5,77,0,0,822,828,3,112,56,0,823,824,5,11,0,0,824,825,3,112,56,0,
        825,826,5,12,0,0,826,828,1,0,0,0,827,822,1,0,0,0,827,823,1,0,0,0,
        828,830,1,0,0,0,829,831,5,74,0,0,830,829,1,0,0,0,830,831,1,0,0,0,
        831,833,1,0,0,0,832,834,3,108,54,0,833,832,1,0,0,0,833,834,1,0,0,
        0,834,835,1,0,0,0,835,836,5,85,0,0,836,837,3,104,52,0,837,838,5,
        84,0,0,838,840,5,77,0,0,839,841,5,74,0,0,840,839,1,0,0,0,840,841,
        1,0,0,0,841,103,1,0,0,0,842,844,3,106,53,0,843,842,1,0,0,0,844,845,
        1,0,0,0,845,843,1,0,0,0,845,846,1,0,0,0,846,105,1,0,0,0,847,857,
        5,101,0,0,848,850,5,36,0,0,849,851,3,118,59,0,850,849,1,0,0,0,850,
        851,1,0,0,0,851,852,1,0,0,0,852,858,3,106,53,0,853,855,3,120,60,
        0,854,856,5,74,0,0,855,854,1,0,0,0,855,856,1,0,0,0,856,858,1,0,0,
        0,857,848,1,0,0,0,857,853,1,0,0,0,858,924,1,0,0,0,859,861,3,124,
        62,0,860,862,5,74,0,0,861,860,1,0,0,0,861,862,1,0,0,0,862,924,1,
        0,0,0,863,864,5,78,0,0,864,865,3,24,12,0,865,866,5,87,0,0,866,874,
        3,104,52,0,867,868,5,88,0,0,868,869,3,24,12,0,869,870,5,87,0,0,870,
        871,3,104,52,0,871,873,1,0,0,0,872,867,1,0,0,0,873,876,1,0,0,0,874,
        872,1,0,0,0,874,875,1,0,0,0,875,879,1,0,0,0,876,874,1,0,0,0,877,
        878,5,79,0,0,878,880,3,104,52,0,879,877,1,0,0,0,879,880,1,0,0,0,
        880,881,1,0,0,0,881,882,5,84,0,0,882,884,5,78,0,0,883,885,5,74,0,
        0,884,883,1,0,0,0,884,885,1,0,0,0,885,924,1,0,0,0,886,887,5,80,0,
        0,887,888,3,24,12,0,888,889,5,89,0,0,889,890,3,104,52,0,890,891,
        5,84,0,0,891,893,5,80,0,0,892,894,5,74,0,0,893,892,1,0,0,0,893,894,
        1,0,0,0,894,924,1,0,0,0,895,896,5,81,0,0,896,899,3,104,52,0,897,
        898,5,82,0,0,898,900,3,104,52,0,899,897,1,0,0,0,900,901,1,0,0,0,
        901,899,1,0,0,0,901,902,1,0,0,0,902,903,1,0,0,0,903,904,5,84,0,0,
        904,906,5,81,0,0,905,907,5,74,0,0,906,905,1,0,0,0,906,907,1,0,0,
        0,907,924,1,0,0,0,908,914,5,83,0,0,909,915,3,110,55,0,910,911,5,
        11,0,0,911,912,3,110,55,0,912,913,5,12,0,0,913,915,1,0,0,0,914,909,
        1,0,0,0,914,910,1,0,0,0,915,916,1,0,0,0,916,917,5,89,0,0,917,918,
        3,104,52,0,918,919,5,84,0,0,919,921,5,83,0,0,920,922,5,74,0,0,921,
        920,1,0,0,0,921,922,1,0,0,0,922,924,1,0,0,0,923,847,1,0,0,0,923,
        859,1,0,0,0,923,863,1,0,0,0,923,886,1,0,0,0,923,895,1,0,0,0,923,
        908,1,0,0,0,924,107,1,0,0,0,925,926,5,90,0,0,926,927,3,110,55,0,
        927,109,1,0,0,0,928,930,3,112,56,0,929,931,7,9,0,0,930,929,1,0,0,
        0,930,931,1,0,0,0,931,933,1,0,0,0,932,928,1,0,0,0,933,934,1,0,0,
        0,934,932,1,0,0,0,934,935,1,0,0,0,935,111,1,0,0,0,936,939,5,101,
        0,0,937,938,7,10,0,0,938,940,3,24,12,0,939,937,1,0,0,0,939,940,1,
        0,0,0,940,113,1,0,0,0,941,942,5,101,0,0,942,951,5,11,0,0,943,948,
        3,112,56,0,944,945,5,2,0,0,945,947,3,112,56,0,946,944,1,0,0,0,947,
        950,1,0,0,0,948,946,1,0,0,0,948,949,1,0,0,0,949,952,1,0,0,0,950,
        948,1,0,0,0,951,943,1,0,0,0,951,952,1,0,0,0,952,953,1,0,0,0,953,
        954,5,12,0,0,954,115,1,0,0,0,955,957,5,91,0,0,956,958,5,25,0,0,957,
        956,1,0,0,0,957,958,1,0,0,0,958,117,1,0,0,0,959,960,7,11,0,0,960,
        119,1,0,0,0,961,963,5,11,0,0,962,964,3,26,13,0,963,962,1,0,0,0,963,
        964,1,0,0,0,964,965,1,0,0,0,965,976,5,12,0,0,966,972,3,122,61,0,
        967,968,5,92,0,0,968,969,5,101,0,0,969,971,3,122,61,0,970,967,1,
        0,0,0,971,974,1,0,0,0,972,970,1,0,0,0,972,973,1,0,0,0,973,976,1,
        0,0,0,974,972,1,0,0,0,975,961,1,0,0,0,975,966,1,0,0,0,976,121,1,
        0,0,0,977,979,3,38,19,0,978,977,1,0,0,0,979,982,1,0,0,0,980,978,
        1,0,0,0,980,981,1,0,0,0,981,983,1,0,0,0,982,980,1,0,0,0,983,984,
        5,93,0,0,984,985,3,24,12,0,985,123,1,0,0,0,986,987,7,12,0,0,987,
        999,3,24,12,0,988,999,7,13,0,0,989,990,5,99,0,0,990,999,7,14,0,0,
        991,992,5,100,0,0,992,993,5,101,0,0,993,995,5,11,0,0,994,996,3,26,
        13,0,995,994,1,0,0,0,995,996,1,0,0,0,996,997,1,0,0,0,997,999,5,12,
        0,0,998,986,1,0,0,0,998,988,1,0,0,0,998,989,1,0,0,0,998,991,1,0,
        0,0,999,125,1,0,0,0,138,136,141,152,156,160,169,178,184,190,194,
        203,209,219,232,236,245,249,256,260,268,273,275,285,288,300,308,
        316,319,326,333,355,359,367,374,384,388,392,399,408,410,416,420,
        425,433,446,452,454,468,481,496,502,508,515,521,529,531,541,546,
        550,564,567,572,576,583,589,597,605,610,613,618,620,628,634,639,
        643,645,649,651,655,660,665,668,679,688,696,700,705,710,712,716,
        726,742,751,754,758,763,765,769,771,775,781,786,789,797,804,809,
        812,819,827,830,833,840,845,850,855,857,861,874,879,884,893,901,
        906,914,921,923,930,934,939,948,951,957,963,972,975,980,995,998
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!TlaParser.__ATN) {
            TlaParser.__ATN = new antlr.ATNDeserializer().deserialize(TlaParser._serializedATN);
        }

        return TlaParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(TlaParser.literalNames, TlaParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return TlaParser.vocabulary;
    }

}

export class ModuleTextContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public module(): ModuleContext {
        return this.getRuleContext(0, ModuleContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(TlaParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_moduleText;
    }
}


export class ExpressionTextContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(TlaParser.EOF, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_expressionText;
    }
}


export class ModuleContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MODULE_START(): antlr.TerminalNode {
        return this.getToken(TlaParser.MODULE_START, 0)!;
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(TlaParser.RULE, 0)!;
    }
    public MODULE_END(): antlr.TerminalNode {
        return this.getToken(TlaParser.MODULE_END, 0)!;
    }
    public extendsList(): ExtendsListContext | null {
        return this.getRuleContext(0, ExtendsListContext);
    }
    public unit(): UnitContext[];
    public unit(i: number): UnitContext | null;
    public unit(i?: number): UnitContext[] | UnitContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UnitContext);
        }

        return this.getRuleContext(i, UnitContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_module;
    }
}


export class ExtendsListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_extendsList;
    }
}


export class UnitContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public definition(): DefinitionContext | null {
        return this.getRuleContext(0, DefinitionContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public recursive(): RecursiveContext | null {
        return this.getRuleContext(0, RecursiveContext);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public DEFINED_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.DEFINED_NAME, 0);
    }
    public proof(): ProofContext | null {
        return this.getRuleContext(0, ProofContext);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public facts(): FactsContext | null {
        return this.getRuleContext(0, FactsContext);
    }
    public module(): ModuleContext | null {
        return this.getRuleContext(0, ModuleContext);
    }
    public algorithm(): AlgorithmContext | null {
        return this.getRuleContext(0, AlgorithmContext);
    }
    public RULE(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.RULE, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_unit;
    }
}


export class DefinitionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public head(): HeadContext {
        return this.getRuleContext(0, HeadContext)!;
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_definition;
    }
}


export class HeadContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DEFINED_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.DEFINED_NAME, 0);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_head;
    }
}


export class DeclaredContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_declared;
    }
}


export class RecursiveContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public declared(): DeclaredContext[];
    public declared(i: number): DeclaredContext | null;
    public declared(i?: number): DeclaredContext[] | DeclaredContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredContext);
        }

        return this.getRuleContext(i, DeclaredContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_recursive;
    }
}


export class DefinitionsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public definition(): DefinitionContext[];
    public definition(i: number): DefinitionContext | null;
    public definition(i?: number): DefinitionContext[] | DefinitionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DefinitionContext);
        }

        return this.getRuleContext(i, DefinitionContext);
    }
    public recursive(): RecursiveContext[];
    public recursive(i: number): RecursiveContext | null;
    public recursive(i?: number): RecursiveContext[] | RecursiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(RecursiveContext);
        }

        return this.getRuleContext(i, RecursiveContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_definitions;
    }
}


export class InstanceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public substitution(): SubstitutionContext[];
    public substitution(i: number): SubstitutionContext | null;
    public substitution(i?: number): SubstitutionContext[] | SubstitutionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SubstitutionContext);
        }

        return this.getRuleContext(i, SubstitutionContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_instance;
    }
}


export class SubstitutionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public OPERATOR_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.OPERATOR_NAME, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_substitution;
    }
}


export class ExprContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public term(): TermContext[];
    public term(i: number): TermContext | null;
    public term(i?: number): TermContext[] | TermContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TermContext);
        }

        return this.getRuleContext(i, TermContext);
    }
    public connective(): ConnectiveContext[];
    public connective(i: number): ConnectiveContext | null;
    public connective(i?: number): ConnectiveContext[] | ConnectiveContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConnectiveContext);
        }

        return this.getRuleContext(i, ConnectiveContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_expr;
    }
}


export class ExprsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_exprs;
    }
}


export class ConnectiveContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public infix(): InfixContext | null {
        return this.getRuleContext(0, InfixContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_connective;
    }
}


export class InfixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INFIX(): antlr.TerminalNode {
        return this.getToken(TlaParser.INFIX, 0)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_infix;
    }
}


export class TermContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public primary(): PrimaryContext {
        return this.getRuleContext(0, PrimaryContext)!;
    }
    public prefix(): PrefixContext[];
    public prefix(i: number): PrefixContext | null;
    public prefix(i?: number): PrefixContext[] | PrefixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PrefixContext);
        }

        return this.getRuleContext(i, PrefixContext);
    }
    public suffix(): SuffixContext[];
    public suffix(i: number): SuffixContext | null;
    public suffix(i?: number): SuffixContext[] | SuffixContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SuffixContext);
        }

        return this.getRuleContext(i, SuffixContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_term;
    }
}


export class PrefixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.PREFIX, 0);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_prefix;
    }
}


export class SuffixContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public POSTFIX(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.POSTFIX, 0);
    }
    public selector(): SelectorContext | null {
        return this.getRuleContext(0, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_suffix;
    }
}


export class SelectorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_selector;
    }
}


export class BindersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public binder(): BinderContext[];
    public binder(i: number): BinderContext | null;
    public binder(i?: number): BinderContext[] | BinderContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BinderContext);
        }

        return this.getRuleContext(i, BinderContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_binders;
    }
}


export class BinderContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_binder;
    }
}


export class PrimaryContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NUMBER, 0);
    }
    public REAL(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.REAL, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STRING, 0);
    }
    public reference(): ReferenceContext | null {
        return this.getRuleContext(0, ReferenceContext);
    }
    public enclosed(): EnclosedContext | null {
        return this.getRuleContext(0, EnclosedContext);
    }
    public subscript(): SubscriptContext | null {
        return this.getRuleContext(0, SubscriptContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_primary;
    }
}


export class ReferenceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public segment(): SegmentContext[];
    public segment(i: number): SegmentContext | null;
    public segment(i?: number): SegmentContext[] | SegmentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SegmentContext);
        }

        return this.getRuleContext(i, SegmentContext);
    }
    public position(): PositionContext[];
    public position(i: number): PositionContext | null;
    public position(i?: number): PositionContext[] | PositionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PositionContext);
        }

        return this.getRuleContext(i, PositionContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_reference;
    }
}


export class SegmentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public OPERATOR_NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.OPERATOR_NAME, 0);
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_segment;
    }
}


export class PositionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NUMBER, 0);
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_position;
    }
}


export class ArgumentListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext {
        return this.getRuleContext(0, ExprsContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_argumentList;
    }
}


export class EnclosedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public braces(): BracesContext | null {
        return this.getRuleContext(0, BracesContext);
    }
    public brackets(): BracketsContext | null {
        return this.getRuleContext(0, BracketsContext);
    }
    public angles(): AnglesContext | null {
        return this.getRuleContext(0, AnglesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_enclosed;
    }
}


export class BracesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext[];
    public exprs(i: number): ExprsContext | null;
    public exprs(i?: number): ExprsContext[] | ExprsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprsContext);
        }

        return this.getRuleContext(i, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_braces;
    }
}


export class BracketsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext {
        return this.getRuleContext(0, ExprsContext)!;
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public update(): UpdateContext[];
    public update(i: number): UpdateContext | null;
    public update(i?: number): UpdateContext[] | UpdateContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UpdateContext);
        }

        return this.getRuleContext(i, UpdateContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_brackets;
    }
}


export class UpdateContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public selector(): SelectorContext[];
    public selector(i: number): SelectorContext | null;
    public selector(i?: number): SelectorContext[] | SelectorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SelectorContext);
        }

        return this.getRuleContext(i, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_update;
    }
}


export class AnglesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_angles;
    }
}


export class SubscriptContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public reference(): ReferenceContext | null {
        return this.getRuleContext(0, ReferenceContext);
    }
    public enclosed(): EnclosedContext | null {
        return this.getRuleContext(0, EnclosedContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_subscript;
    }
}


export class ProofContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public facts(): FactsContext[];
    public facts(i: number): FactsContext | null;
    public facts(i?: number): FactsContext[] | FactsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactsContext);
        }

        return this.getRuleContext(i, FactsContext);
    }
    public step(): StepContext[];
    public step(i: number): StepContext | null;
    public step(i?: number): StepContext[] | StepContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StepContext);
        }

        return this.getRuleContext(i, StepContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_proof;
    }
}


export class StepContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STEP(): antlr.TerminalNode[];
    public STEP(i: number): antlr.TerminalNode | null;
    public STEP(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.STEP);
    	} else {
    		return this.getToken(TlaParser.STEP, i);
    	}
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public binders(): BindersContext | null {
        return this.getRuleContext(0, BindersContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public facts(): FactsContext | null {
        return this.getRuleContext(0, FactsContext);
    }
    public instance(): InstanceContext | null {
        return this.getRuleContext(0, InstanceContext);
    }
    public definitions(): DefinitionsContext[];
    public definitions(i: number): DefinitionsContext | null;
    public definitions(i?: number): DefinitionsContext[] | DefinitionsContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DefinitionsContext);
        }

        return this.getRuleContext(i, DefinitionsContext);
    }
    public STEP_CASE(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STEP_CASE, 0);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_step;
    }
}


export class FactsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public factList(): FactListContext[];
    public factList(i: number): FactListContext | null;
    public factList(i?: number): FactListContext[] | FactListContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactListContext);
        }

        return this.getRuleContext(i, FactListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_facts;
    }
}


export class FactListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public fact(): FactContext[];
    public fact(i: number): FactContext | null;
    public fact(i?: number): FactContext[] | FactContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FactContext);
        }

        return this.getRuleContext(i, FactContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_factList;
    }
}


export class FactContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_fact;
    }
}


export class SequentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public hypothesis(): HypothesisContext[];
    public hypothesis(i: number): HypothesisContext | null;
    public hypothesis(i?: number): HypothesisContext[] | HypothesisContext | null {
        if (i === undefined) {
            return this.getRuleContexts(HypothesisContext);
        }

        return this.getRuleContext(i, HypothesisContext);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_sequent;
    }
}


export class HypothesisContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public sequent(): SequentContext | null {
        return this.getRuleContext(0, SequentContext);
    }
    public SEQUENT_LABEL(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.SEQUENT_LABEL, 0);
    }
    public declared(): DeclaredContext | null {
        return this.getRuleContext(0, DeclaredContext);
    }
    public level(): LevelContext | null {
        return this.getRuleContext(0, LevelContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_hypothesis;
    }
}


export class LevelContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_level;
    }
}


export class AlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ALGORITHM_START(): antlr.TerminalNode {
        return this.getToken(TlaParser.ALGORITHM_START, 0)!;
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public ALGORITHM_END(): antlr.TerminalNode {
        return this.getToken(TlaParser.ALGORITHM_END, 0)!;
    }
    public cAlgorithm(): CAlgorithmContext | null {
        return this.getRuleContext(0, CAlgorithmContext);
    }
    public pAlgorithm(): PAlgorithmContext | null {
        return this.getRuleContext(0, PAlgorithmContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_algorithm;
    }
}


export class CAlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public cBlock(): CBlockContext | null {
        return this.getRuleContext(0, CBlockContext);
    }
    public cProcess(): CProcessContext[];
    public cProcess(i: number): CProcessContext | null;
    public cProcess(i?: number): CProcessContext[] | CProcessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CProcessContext);
        }

        return this.getRuleContext(i, CProcessContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public cMacro(): CMacroContext[];
    public cMacro(i: number): CMacroContext | null;
    public cMacro(i?: number): CMacroContext[] | CMacroContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CMacroContext);
        }

        return this.getRuleContext(i, CMacroContext);
    }
    public cProcedure(): CProcedureContext[];
    public cProcedure(i: number): CProcedureContext | null;
    public cProcedure(i?: number): CProcedureContext[] | CProcedureContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CProcedureContext);
        }

        return this.getRuleContext(i, CProcedureContext);
    }
    public fairness(): FairnessContext[];
    public fairness(i: number): FairnessContext | null;
    public fairness(i?: number): FairnessContext[] | FairnessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FairnessContext);
        }

        return this.getRuleContext(i, FairnessContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cAlgorithm;
    }
}


export class CMacroContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cMacro;
    }
}


export class CProcedureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cProcedure;
    }
}


export class CProcessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variable(): VariableContext {
        return this.getRuleContext(0, VariableContext)!;
    }
    public cBlock(): CBlockContext {
        return this.getRuleContext(0, CBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cProcess;
    }
}


export class CBlockContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public cStatement(): CStatementContext[];
    public cStatement(i: number): CStatementContext | null;
    public cStatement(i?: number): CStatementContext[] | CStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CStatementContext);
        }

        return this.getRuleContext(i, CStatementContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cBlock;
    }
}


export class CStatementContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public cStatement(): CStatementContext[];
    public cStatement(i: number): CStatementContext | null;
    public cStatement(i?: number): CStatementContext[] | CStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CStatementContext);
        }

        return this.getRuleContext(i, CStatementContext);
    }
    public afterName(): AfterNameContext | null {
        return this.getRuleContext(0, AfterNameContext);
    }
    public mark(): MarkContext | null {
        return this.getRuleContext(0, MarkContext);
    }
    public command(): CommandContext | null {
        return this.getRuleContext(0, CommandContext);
    }
    public cBlock(): CBlockContext | null {
        return this.getRuleContext(0, CBlockContext);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public variableList(): VariableListContext | null {
        return this.getRuleContext(0, VariableListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_cStatement;
    }
}


export class PAlgorithmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pBlock(): PBlockContext | null {
        return this.getRuleContext(0, PBlockContext);
    }
    public pProcess(): PProcessContext[];
    public pProcess(i: number): PProcessContext | null;
    public pProcess(i?: number): PProcessContext[] | PProcessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PProcessContext);
        }

        return this.getRuleContext(i, PProcessContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public pMacro(): PMacroContext[];
    public pMacro(i: number): PMacroContext | null;
    public pMacro(i?: number): PMacroContext[] | PMacroContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PMacroContext);
        }

        return this.getRuleContext(i, PMacroContext);
    }
    public pProcedure(): PProcedureContext[];
    public pProcedure(i: number): PProcedureContext | null;
    public pProcedure(i?: number): PProcedureContext[] | PProcedureContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PProcedureContext);
        }

        return this.getRuleContext(i, PProcedureContext);
    }
    public fairness(): FairnessContext[];
    public fairness(i: number): FairnessContext | null;
    public fairness(i?: number): FairnessContext[] | FairnessContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FairnessContext);
        }

        return this.getRuleContext(i, FairnessContext);
    }
    public definitions(): DefinitionsContext | null {
        return this.getRuleContext(0, DefinitionsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pAlgorithm;
    }
}


export class PMacroContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pMacro;
    }
}


export class PProcedureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public signature(): SignatureContext {
        return this.getRuleContext(0, SignatureContext)!;
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pProcedure;
    }
}


export class PProcessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pBlock(): PBlockContext {
        return this.getRuleContext(0, PBlockContext)!;
    }
    public variable(): VariableContext | null {
        return this.getRuleContext(0, VariableContext);
    }
    public variables(): VariablesContext | null {
        return this.getRuleContext(0, VariablesContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pProcess;
    }
}


export class PBlockContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pStatement(): PStatementContext[];
    public pStatement(i: number): PStatementContext | null;
    public pStatement(i?: number): PStatementContext[] | PStatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PStatementContext);
        }

        return this.getRuleContext(i, PStatementContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pBlock;
    }
}


export class PStatementContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public pStatement(): PStatementContext | null {
        return this.getRuleContext(0, PStatementContext);
    }
    public afterName(): AfterNameContext | null {
        return this.getRuleContext(0, AfterNameContext);
    }
    public mark(): MarkContext | null {
        return this.getRuleContext(0, MarkContext);
    }
    public command(): CommandContext | null {
        return this.getRuleContext(0, CommandContext);
    }
    public expr(): ExprContext[];
    public expr(i: number): ExprContext | null;
    public expr(i?: number): ExprContext[] | ExprContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ExprContext);
        }

        return this.getRuleContext(i, ExprContext);
    }
    public pBlock(): PBlockContext[];
    public pBlock(i: number): PBlockContext | null;
    public pBlock(i?: number): PBlockContext[] | PBlockContext | null {
        if (i === undefined) {
            return this.getRuleContexts(PBlockContext);
        }

        return this.getRuleContext(i, PBlockContext);
    }
    public variableList(): VariableListContext | null {
        return this.getRuleContext(0, VariableListContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_pStatement;
    }
}


export class VariablesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variableList(): VariableListContext {
        return this.getRuleContext(0, VariableListContext)!;
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variables;
    }
}


export class VariableListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public variable(): VariableContext[];
    public variable(i: number): VariableContext | null;
    public variable(i?: number): VariableContext[] | VariableContext | null {
        if (i === undefined) {
            return this.getRuleContexts(VariableContext);
        }

        return this.getRuleContext(i, VariableContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variableList;
    }
}


export class VariableContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_variable;
    }
}


export class SignatureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(TlaParser.NAME, 0)!;
    }
    public variable(): VariableContext[];
    public variable(i: number): VariableContext | null;
    public variable(i?: number): VariableContext[] | VariableContext | null {
        if (i === undefined) {
            return this.getRuleContexts(VariableContext);
        }

        return this.getRuleContext(i, VariableContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_signature;
    }
}


export class FairnessContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_fairness;
    }
}


export class MarkContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_mark;
    }
}


export class AfterNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public assigned(): AssignedContext[];
    public assigned(i: number): AssignedContext | null;
    public assigned(i?: number): AssignedContext[] | AssignedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AssignedContext);
        }

        return this.getRuleContext(i, AssignedContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TlaParser.NAME);
    	} else {
    		return this.getToken(TlaParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_afterName;
    }
}


export class AssignedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext {
        return this.getRuleContext(0, ExprContext)!;
    }
    public selector(): SelectorContext[];
    public selector(i: number): SelectorContext | null;
    public selector(i?: number): SelectorContext[] | SelectorContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SelectorContext);
        }

        return this.getRuleContext(i, SelectorContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_assigned;
    }
}


export class CommandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expr(): ExprContext | null {
        return this.getRuleContext(0, ExprContext);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.NAME, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(TlaParser.STRING, 0);
    }
    public exprs(): ExprsContext | null {
        return this.getRuleContext(0, ExprsContext);
    }
    public override get ruleIndex(): number {
        return TlaParser.RULE_command;
    }
}
