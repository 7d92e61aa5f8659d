
import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;


export class ConfigParser extends antlr.Parser {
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
    public static readonly NAME = 25;
    public static readonly NUMBER = 26;
    public static readonly STRING = 27;
    public static readonly RULE_config = 0;
    public static readonly RULE_section = 1;
    public static readonly RULE_setting = 2;
    public static readonly RULE_argumentList = 3;
    public static readonly RULE_scope = 4;
    public static readonly RULE_value = 5;

    public static readonly literalNames = [
        null, "'CONSTANT'", "'SPECIFICATION'", "'INIT'", "'NEXT'", "'SYMMETRY'", 
        "'VIEW'", "'ALIAS'", "'CHECK_DEADLOCK'", "'_PERIODIC'", "'INVARIANT'", 
        "'PROPERTY'", "'CONSTRAINT'", "'ACTION_CONSTRAINT'", "'POSTCONDITION'", 
        "'_POSSIBLE'", "'='", "'<-'", "'('", "','", "')'", "'['", "']'", 
        "'{'", "'}'"
    ];

    public static readonly symbolicNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, "NAME", "NUMBER", "STRING"
    ];
    public static readonly ruleNames = [
        "config", "section", "setting", "argumentList", "scope", "value",
    ];

    public get grammarFileName(): string { return "Config.g4"; }
    public get literalNames(): (string | null)[] { return ConfigParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return ConfigParser.symbolicNames; }
    public get ruleNames(): string[] { return ConfigParser.ruleNames; }
    public get serializedATN(): number[] { return ConfigParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public constructor(input: antlr.TokenStream) {
        super(input);
        this.interpreter = new antlr.ParserATNSimulator(this, ConfigParser._ATN, ConfigParser.decisionsToDFA, new antlr.PredictionContextCache());
    }
    public config(): ConfigContext {
        let localContext = new ConfigContext(this.context, this.state);
        this.enterRule(localContext, 0, ConfigParser.RULE_config);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 15;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 65534) !== 0)) {
                {
                {
                this.state = 12;
                this.section();
                }
                }
                this.state = 17;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 18;
            this.match(ConfigParser.EOF);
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
    public section(): SectionContext {
        let localContext = new SectionContext(this.context, this.state);
        this.enterRule(localContext, 2, ConfigParser.RULE_section);
        let _la: number;
        try {
            this.state = 36;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.T__0:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 20;
                this.match(ConfigParser.T__0);
                this.state = 24;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 25) {
                    {
                    {
                    this.state = 21;
                    this.setting();
                    }
                    }
                    this.state = 26;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case ConfigParser.T__1:
            case ConfigParser.T__2:
            case ConfigParser.T__3:
            case ConfigParser.T__4:
            case ConfigParser.T__5:
            case ConfigParser.T__6:
            case ConfigParser.T__7:
            case ConfigParser.T__8:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 27;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 1020) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 28;
                this.match(ConfigParser.NAME);
                }
                break;
            case ConfigParser.T__9:
            case ConfigParser.T__10:
            case ConfigParser.T__11:
            case ConfigParser.T__12:
            case ConfigParser.T__13:
            case ConfigParser.T__14:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 29;
                _la = this.tokenStream.LA(1);
                if(!((((_la) & ~0x1F) === 0 && ((1 << _la) & 64512) !== 0))) {
                this.errorHandler.recoverInline(this);
                }
                else {
                    this.errorHandler.reportMatch(this);
                    this.consume();
                }
                this.state = 33;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 25) {
                    {
                    {
                    this.state = 30;
                    this.match(ConfigParser.NAME);
                    }
                    }
                    this.state = 35;
                    this.errorHandler.sync(this);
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
    public setting(): SettingContext {
        let localContext = new SettingContext(this.context, this.state);
        this.enterRule(localContext, 4, ConfigParser.RULE_setting);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 38;
            this.match(ConfigParser.NAME);
            this.state = 52;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.T__15:
            case ConfigParser.T__17:
                {
                this.state = 40;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 18) {
                    {
                    this.state = 39;
                    this.argumentList();
                    }
                }

                this.state = 42;
                this.match(ConfigParser.T__15);
                this.state = 44;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 21) {
                    {
                    this.state = 43;
                    this.scope();
                    }
                }

                this.state = 46;
                this.value();
                }
                break;
            case ConfigParser.T__16:
                {
                this.state = 47;
                this.match(ConfigParser.T__16);
                this.state = 49;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 21) {
                    {
                    this.state = 48;
                    this.scope();
                    }
                }

                this.state = 51;
                this.match(ConfigParser.NAME);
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
    public argumentList(): ArgumentListContext {
        let localContext = new ArgumentListContext(this.context, this.state);
        this.enterRule(localContext, 6, ConfigParser.RULE_argumentList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 54;
            this.match(ConfigParser.T__17);
            this.state = 55;
            this.value();
            this.state = 60;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 19) {
                {
                {
                this.state = 56;
                this.match(ConfigParser.T__18);
                this.state = 57;
                this.value();
                }
                }
                this.state = 62;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 63;
            this.match(ConfigParser.T__19);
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
    public scope(): ScopeContext {
        let localContext = new ScopeContext(this.context, this.state);
        this.enterRule(localContext, 8, ConfigParser.RULE_scope);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 65;
            this.match(ConfigParser.T__20);
            this.state = 66;
            this.match(ConfigParser.NAME);
            this.state = 67;
            this.match(ConfigParser.T__21);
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
    public value(): ValueContext {
        let localContext = new ValueContext(this.context, this.state);
        this.enterRule(localContext, 10, ConfigParser.RULE_value);
        let _la: number;
        try {
            this.state = 84;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case ConfigParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 69;
                this.match(ConfigParser.NAME);
                }
                break;
            case ConfigParser.NUMBER:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 70;
                this.match(ConfigParser.NUMBER);
                }
                break;
            case ConfigParser.STRING:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 71;
                this.match(ConfigParser.STRING);
                }
                break;
            case ConfigParser.T__22:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 72;
                this.match(ConfigParser.T__22);
                this.state = 81;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 243269632) !== 0)) {
                    {
                    this.state = 73;
                    this.value();
                    this.state = 78;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 19) {
                        {
                        {
                        this.state = 74;
                        this.match(ConfigParser.T__18);
                        this.state = 75;
                        this.value();
                        }
                        }
                        this.state = 80;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    }
                }

                this.state = 83;
                this.match(ConfigParser.T__23);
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
        4,1,27,87,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,5,
        0,14,8,0,10,0,12,0,17,9,0,1,0,1,0,1,1,1,1,5,1,23,8,1,10,1,12,1,26,
        9,1,1,1,1,1,1,1,1,1,5,1,32,8,1,10,1,12,1,35,9,1,3,1,37,8,1,1,2,1,
        2,3,2,41,8,2,1,2,1,2,3,2,45,8,2,1,2,1,2,1,2,3,2,50,8,2,1,2,3,2,53,
        8,2,1,3,1,3,1,3,1,3,5,3,59,8,3,10,3,12,3,62,9,3,1,3,1,3,1,4,1,4,
        1,4,1,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,5,5,77,8,5,10,5,12,5,80,9,5,
        3,5,82,8,5,1,5,3,5,85,8,5,1,5,0,0,6,0,2,4,6,8,10,0,2,1,0,2,9,1,0,
        10,15,95,0,15,1,0,0,0,2,36,1,0,0,0,4,38,1,0,0,0,6,54,1,0,0,0,8,65,
        1,0,0,0,10,84,1,0,0,0,12,14,3,2,1,0,13,12,1,0,0,0,14,17,1,0,0,0,
        15,13,1,0,0,0,15,16,1,0,0,0,16,18,1,0,0,0,17,15,1,0,0,0,18,19,5,
        0,0,1,19,1,1,0,0,0,20,24,5,1,0,0,21,23,3,4,2,0,22,21,1,0,0,0,23,
        26,1,0,0,0,24,22,1,0,0,0,24,25,1,0,0,0,25,37,1,0,0,0,26,24,1,0,0,
        0,27,28,7,0,0,0,28,37,5,25,0,0,29,33,7,1,0,0,30,32,5,25,0,0,31,30,
        1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,0,33,34,1,0,0,0,34,37,1,0,0,0,
        35,33,1,0,0,0,36,20,1,0,0,0,36,27,1,0,0,0,36,29,1,0,0,0,37,3,1,0,
        0,0,38,52,5,25,0,0,39,41,3,6,3,0,40,39,1,0,0,0,40,41,1,0,0,0,41,
        42,1,0,0,0,42,44,5,16,0,0,43,45,3,8,4,0,44,43,1,0,0,0,44,45,1,0,
        0,0,45,46,1,0,0,0,46,53,3,10,5,0,47,49,5,17,0,0,48,50,3,8,4,0,49,
        48,1,0,0,0,49,50,1,0,0,0,50,51,1,0,0,0,51,53,5,25,0,0,52,40,1,0,
        0,0,52,47,1,0,0,0,53,5,1,0,0,0,54,55,5,18,0,0,55,60,3,10,5,0,56,
        57,5,19,0,0,57,59,3,10,5,0,58,56,1,0,0,0,59,62,1,0,0,0,60,58,1,0,
        0,0,60,61,1,0,0,0,61,63,1,0,0,0,62,60,1,0,0,0,63,64,5,20,0,0,64,
        7,1,0,0,0,65,66,5,21,0,0,66,67,5,25,0,0,67,68,5,22,0,0,68,9,1,0,
        0,0,69,85,5,25,0,0,70,85,5,26,0,0,71,85,5,27,0,0,72,81,5,23,0,0,
        73,78,3,10,5,0,74,75,5,19,0,0,75,77,3,10,5,0,76,74,1,0,0,0,77,80,
        1,0,0,0,78,76,1,0,0,0,78,79,1,0,0,0,79,82,1,0,0,0,80,78,1,0,0,0,
        81,73,1,0,0,0,81,82,1,0,0,0,82,83,1,0,0,0,83,85,5,24,0,0,84,69,1,
        0,0,0,84,70,1,0,0,0,84,71,1,0,0,0,84,72,1,0,0,0,85,11,1,0,0,0,12,
        15,24,33,36,40,44,49,52,60,78,81,84
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!ConfigParser.__ATN) {
            ConfigParser.__ATN = new antlr.ATNDeserializer().deserialize(ConfigParser._serializedATN);
        }

        return ConfigParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(ConfigParser.literalNames, ConfigParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return ConfigParser.vocabulary;
    }

    private static readonly decisionsToDFA = ConfigParser._ATN.decisionToState.map( (ds: antlr.DecisionState, index: number) => new antlr.DFA(ds, index) );
}

export class ConfigContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(ConfigParser.EOF, 0)!;
    }
    public section(): SectionContext[];
    public section(i: number): SectionContext | null;
    public section(i?: number): SectionContext[] | SectionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SectionContext);
        }

        return this.getRuleContext(i, SectionContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_config;
    }
}


export class SectionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public setting(): SettingContext[];
    public setting(i: number): SettingContext | null;
    public setting(i?: number): SettingContext[] | SettingContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SettingContext);
        }

        return this.getRuleContext(i, SettingContext);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(ConfigParser.NAME);
    	} else {
    		return this.getToken(ConfigParser.NAME, i);
    	}
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_section;
    }
}


export class SettingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode[];
    public NAME(i: number): antlr.TerminalNode | null;
    public NAME(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(ConfigParser.NAME);
    	} else {
    		return this.getToken(ConfigParser.NAME, i);
    	}
    }
    public value(): ValueContext | null {
        return this.getRuleContext(0, ValueContext);
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public scope(): ScopeContext | null {
        return this.getRuleContext(0, ScopeContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_setting;
    }
}


export class ArgumentListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_argumentList;
    }
}


export class ScopeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode {
        return this.getToken(ConfigParser.NAME, 0)!;
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_scope;
    }
}


export class ValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.NAME, 0);
    }
    public NUMBER(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.NUMBER, 0);
    }
    public STRING(): antlr.TerminalNode | null {
        return this.getToken(ConfigParser.STRING, 0);
    }
    public value(): ValueContext[];
    public value(i: number): ValueContext | null;
    public value(i?: number): ValueContext[] | ValueContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ValueContext);
        }

        return this.getRuleContext(i, ValueContext);
    }
    public override get ruleIndex(): number {
        return ConfigParser.RULE_value;
    }
}
