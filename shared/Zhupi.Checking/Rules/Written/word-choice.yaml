# Words that learners take for one another, or make up.
lists:
  one: 一 頂 副 塊 條 件 雙 隻 個 的 紅 紅色 黑色 白色 藍色 新 漂亮 很 貴 好看 可愛 大

rules:
  - id: zhidao-for-renshi
    category: word-choice
    message:
      en: getting to know a person is 認識
      zh-Hant: 跟人相識要用「認識」
      zh-Hans: 跟人相识要用“认识”
    match:
      - 高興 能? (知道 => 認識) <person> <end>
      - (知道 => 認識) 了? 很多|一些|不少 新? 朋友 <end>
      - (知道 => 認識) <human> 已經? 很久|多久|很多年|多年|好幾年 了
      - (知道 => 認識) <human> 已經? <digit>+ 年|個月 了
      - (知道 => 認識) <person> 很|真 高興
      - 我們|他們 是 在 <venue> (知道 => 認識) 的 <end>
      - (知道 => 認識) 了 一 個|位 新|<region>? <human>
      - 很? 想 (知道 => 認識) 你|他|她|你們|他們 。
    wrong:
      - 很高興知道你。 => 很高興認識你。
    right:
      - 很高興知道你的消息。

  - id: interested-for-interesting
    category: word-choice
    message:
      en: a thing is 有趣; a person 有興趣 in it
      zh-Hant: 事物「有趣」，人對事物「有興趣」
      zh-Hans: 事物“有趣”，人对事物“有兴趣”
    match:
      - 很|非常|最 (有興趣 => 有趣) 的 故事|電影|地方|人|經驗|節目|活動 <end>
      - 電影|故事|節目|課|書 都|也|真的? 很|非常 (有興趣 => 有趣) <end>
      - <start> 這|那 <measure> 書|電影|故事|遊戲|節目|小說|地方 很|非常|真 (有興趣|感興趣 => 有趣|有意思) <end>
    unless: [對]
    wrong:
      - 這部電影很有興趣。 => 這部電影很有趣。
    right:
      - 我對這部電影很有興趣。

  - id: love-between-parent-and-child
    category: word-choice
    message:
      en: 愛情 is romantic love; the love within a family is 愛
      zh-Hant: 「愛情」指男女之間的愛，家人之間的愛用「愛」
      zh-Hans: “爱情”指男女之间的爱，家人之间的爱用“爱”
    match:
      - 父親|母親|媽媽|爸爸|父母|家人 對我|對孩子|對我們? 的 (愛情 => 愛) not:故事|觀
    unless: [之間, 婚]
    wrong:
      - 我忘不了母親的愛情。 => 我忘不了母親的愛。
    right:
      - 我喜歡愛情電影。

  - id: right-for-power
    category: word-choice
    message:
      en: a right is 權利; 權力 is power over others
      zh-Hant: 應得的利益是「權利」，「權力」是支配別人的力量
      zh-Hans: 应得的利益是“权利”，“权力”是支配别人的力量
    match:
      - 選擇|吸煙|抽煙|生存|受教育|自由|活著|死 的 (權力 => 權利)
    wrong:
      - 每個人都有選擇的權力。 => 每個人都有選擇的權利。
    right:
      - 總統的權力很大。

  - id: ask-for-invite
    category: word-choice
    message:
      en: asking someone to do something is 請; 問 asks a question
      zh-Hant: 請別人做事要用「請」，「問」是提出問題
      zh-Hans: 请别人做事要用“请”，“问”是提出问题
    match:
      - 想|要|就|可以 (問 => 請) <people> 幫我|幫忙|幫助|來參加|給我
      - <human>|想|要 (問 => 請) <human> 吃飯|喝咖啡|看電影|喝茶 。
    unless: [？, 嗎, 能不能, 可不可以]
    wrong:
      - 我想問你幫我買票。 => 我想請你幫我買票。
    right:
      - 我想問你一個問題。

  - id: for-and-because
    category: conjunction
    message:
      en: a cause is introduced by 因為, and a purpose by 為了
      zh-Hant: 表示原因用「因為」，表示目的用「為了」
      zh-Hans: 表示原因用“因为”，表示目的用“为了”
    match:
      - <start> (為了 => 因為) <person>? 下雨|生病|太忙|很忙|沒有|颱風|塞車 <word>* ，? 所以
      - <start> (因為 => 為了) 學好|提高|考上|減肥|找到 <nominal>* ， <person> 每天|要|決定|來|努力
      - <start> <human>? (為了 => 因為) <nominal>* 下雨|下大雨|生病|感冒|堵車|塞車|不好 了? ，
    wrong:
      - 為了下雨，所以比賽取消了。 => 因為下雨，所以比賽取消了。
    right:
      - 為了健康，我每天運動。

  - id: wrong-verb-for-object
    category: word-choice
    message:
      en: this object goes with another verb
      zh-Hant: 這個賓語要搭配另一個動詞
      zh-Hans: 这个宾语要搭配另一个动词
    match:
      - (玩|打 => 踢) 了|過? 足球 not:遊戲|經理|比賽
      - (玩|踢 => 打) 了|過? 籃球|棒球|網球|排球|羽毛球|乒乓球|太極拳 not:遊戲
      - (玩|打|拉 => 彈) 了|過? 鋼琴
      - (打|拉 => 彈) 了|過? 吉他
      - (玩|打|彈 => 拉) 了|過? 小提琴|二胡
      - (穿 => 戴) 著|了|上? <one>* <accessory> not:的
      - not:穿 (戴 => 穿) 著|了|上? <one>* <clothing>
      - (開|坐 => 騎) 腳踏車|自行車 not:店|的|道|後
      - (開 => 騎) 馬 <end>|去
      - (騎 => 坐|搭) 飛機|火車|地鐵|捷運|公車|公交車|公共汽車|出租車|計程車|船|汽車
      - (吃 => 喝) 了|過? 一|兩? 杯|瓶|碗|點|點兒? 咖啡|啤酒|牛奶|果汁|飲料|湯|可樂|水|茶 <end>|嗎|吧|了|和
      - (喝 => 吃) 了|過? 一|兩? 個|碗|片|點|點兒? 飯|麵包|水果|餃子|蛋糕|蘋果|早飯|米飯|麵條 <end>|嗎|吧|了
      - (做 => 犯) 了? 一個|很多|一些? 錯誤 <end>
      - (得到 => 達到) 目的|目標 <end>|了
      - (做 => 交) 了? 很多|新|不少|幾個 <region>|新? 朋友
      - (做|拿 => 參加) 了? 考試 <end>|了
      - (做 => 開|舉行) 了? 一個 會議|晚會|生日晚會 <end>
      - (做 => 打) 了? 一個|個? 電話 給|<end>
      - (做 => 開) 了? 一個|個? 玩笑
      - (打 => 下) 圍棋|象棋
      - (做 => 問|提) 了? 一個|幾個 問題 <end>
      - (看 => 聽) 音樂 <end>|嗎|了
      - (讀 => 看) 電視|電影 <end>|嗎|了
      - (提高|增加 => 改善) 了? <person>|自己? 的? 環境|關係|生活條件 <end>
      - (增加|擴大|長大 => 提高) 了? <person>|自己? 的? <language>|口語|生活? 水平|水準 <end>
      - (得到 => 實現) 了? <person>|自己 的 夢想|理想 <end>
      - (做成|造成 => 養成) 了? 好|良好的 習慣
      - 水平|水準|能力 (增加|長大|增長 => 提高) 了
      - (做 => 拍|照) 了 很多|一些|幾張|一張 照片 。
      - (做 => 打) 籃球|網球|排球|棒球|羽毛球|乒乓球 <end>|很|了|嗎
      - (做 => 踢) 足球 <end>|很|了|嗎
      - (提高 => 解決) 了? 這個|這些? 問題 <end>
      - (做 => 彈) 鋼琴|吉他 <end>|很|了|嗎
      - (穿 => 戴) 上|著 <person> 的 <accessory>
    wrong:
      - 他喜歡玩足球。 => 他喜歡踢足球。
      - 她穿著眼鏡。 => 她戴著眼鏡。
    right:
      - 他喜歡玩遊戲。

  - id: no-such-word
    category: word-choice
    message:
      en: Chinese does not have this word, though its characters suggest the meaning
      zh-Hant: 中文沒有這個詞，不能只照字面的意思組合
      zh-Hans: 中文没有这个词，不能只照字面的意思组合
    match:
      - (電影館 => 電影院)
      - (圖書店 => 書店)
      - (南非洲 => 南非)
      - (食糧 => 糧食) 問題|不足|生產
      - (農作品 => 農作物)
      - (不好處 => 壞處)
      - (副流煙 => 二手煙)
      - (總之而言 => 總而言之)
      - not:部|秘密|式|相互 (會社 => 公司)
      - (使到 => 使得) <person>
      - (一般上 => 一般|一般來說)
    wrong:
      - 我們在電影館見面。 => 我們在電影院見面。
    right:
      - 我們在圖書館見面。

  - id: renshi-for-zhidao
    category: word-choice
    message:
      en: knowing a fact is 知道
      zh-Hant: 了解事實要用「知道」
      zh-Hans: 了解事实要用“知道”
    match:
      - <human> 不? (認識 => 知道) <human>|<venue> 住? 在|是|叫|去 哪|哪裡|哪兒|誰|什麼
      - <human> 不? (認識 => 知道) 怎麼|為什麼|這件事|答案|這個消息
      - <human> 不? (認識 => 知道) <human> 的 電話|地址|名字|生日|電話號碼
      - <human> 不? (認識 => 知道) <nominal>+ 的 意思
      - <human> 不? (認識 => 知道) <nominal>+ 是 什麼 意思
      - <start> <person> 不? (認識 => 知道) <person> <when>? 要|會|已經|不|很|喜歡|想 <word>+ 。
      - <human> 不? (認識 => 知道) 去? <venue> 怎麼走|在哪
      - <start> <person> 不? (認識 => 知道) <person> 是|在 <word>-的+ 。
    wrong:
      - 我不認識他住在哪裡。 => 我不知道他住在哪裡。
    right:
      - 同屋不認識他。

  - id: interesting-for-interested
    category: word-choice
    message:
      en: a person is 感興趣 in something; 有趣 describes the thing
      zh-Hant: 人對事物「感興趣」，「有趣」是形容事物的
      zh-Hans: 人对事物“感兴趣”，“有趣”是形容事物的
    match:
      - <start> <human> 對 <nominal>+ 很|非常|不|特別 (有趣|有意思 => 感興趣|有興趣) <end>
      - <start> <person> 對 <activity> 很|非常|不|特別 (有趣|有意思 => 感興趣|有興趣) <end>
    unless: [對他, 對她, 對你, 對我]
    wrong:
      - 哥哥對京劇很有趣。 => 哥哥對京劇很感興趣。
    right:
      - 京劇很有趣。

  - id: visit-confused
    category: word-choice
    message:
      en: places are 參觀, people 看望 or 拜訪, and events 參加
      zh-Hant: 地方用「參觀」，人用「看望」「拜訪」，活動用「參加」
      zh-Hans: 地方用“参观”，人用“看望”“拜访”，活动用“参加”
    match:
      - (參觀 => 看望|拜訪|看) 了|過? <person>? 的? 一個|一位|生病的? 老? <human> <end>|了|吧
      - (看望|拜訪|訪問|參加 => 參觀) 了|過? 博物館|故宮|長城|動物園|美術館 <end>|了|吧
      - (參觀 => 參加) 了|過? <nominal>* 考試|晚會|婚禮|會議|聚會|面試 <end>|了|吧
    wrong:
      - 週末我要去參觀王老師。 => 週末我要去看望王老師。
    right:
      - 週末我要去參觀博物館。

  - id: say-confused
    category: word-choice
    message:
      en: 告訴 takes the listener, 說 takes what is said, and 說話 takes no object
      zh-Hant: 「告訴」後面接聽話的人，「說」後面接說的內容，「說話」不帶賓語
      zh-Hans: “告诉”后面接听话的人，“说”后面接说的内容，“说话”不带宾语
    match:
      - <human>|請|想|要|沒 (說 => 告訴) 我|你|他|她 一件事|一個秘密|這件事|這個消息|一個好消息|一個消息
      - 請|請你 (說 => 告訴) 我 你的|怎麼|為什麼
      - (說話|談話 => 說) <language> <end>|嗎|了|的時候
      - 對|跟 <human> (告訴 => 說) ：|，|了
      - <human> (告訴 => 說) ：
      - <human> 給 <human> (告訴 => 講) 了? 一個 故事|笑話
      - (告訴 => 講) 了? 一個? 故事|笑話 <end>
      - <start> <human> (說 => 告訴) 我 他|她 <when>? 不|要|會|很|想
      - 請|請你|會 (說|說話 => 告訴) 我 你|他|她|怎麼
      - 對|跟 <human> (說話 => 說) ：
    wrong:
      - 小李會說話法語。 => 小李會說法語。
    right:
      - 他告訴我一件事。

  - id: look-and-see
    category: word-choice
    message:
      en: 看 and 聽 are the action; 看見 and 聽見 are its result
      zh-Hant: 「看」「聽」是動作，「看見」「聽見」是結果
      zh-Hans: “看”“听”是动作，“看见”“听见”是结果
    match:
      - 喜歡|想|在|去|正在|一起|常常 (看見|見 => 看) 電影|電視|書|報紙|小說 <end>|了|吧|呢
      - 喜歡|想|在|正在|一起 (聽見 => 聽) 音樂|歌|廣播 <end>|了|吧|呢
      - 請|請你|請大家 (看見 => 看) 黑板|這
    wrong:
      - 我們一起看見電影吧。 => 我們一起看電影吧。
    right:
      - 我看見他了。

  - id: wrong-word-class
    category: word-choice
    message:
      en: this word cannot be used so; a word of like meaning can
      zh-Hant: 這個詞的詞性不合，要換成意思相近的另一個詞
      zh-Hans: 这个词的词性不合，要换成意思相近的另一个词
    match:
      - 很|不|最|非常|不太|比較|真 (合適 => 適合) <person>|孩子|學生|老人 not:的
      - 能|不能|可以|要|為了|無法 (滿意 => 滿足) <human>? 的? 要求|需要|需求|願望
      - 對 <nominal>* 成績|服務|房間|回答|結果 很|非常|不|不太 (滿足 => 滿意) <end>
      - (變化 => 改變) 了? <person>|自己 的? 想法|生活|計畫|計劃|主意|習慣|看法
      - 發生|有 了 很大的 (變 => 變化) <end>
      - <start> <person> (願望 => 希望) <person>|能|去|明年|以後
      - <start> <person> 還|不? (記憶 => 記得) <person>|那|這 not:中|裡
      - <human> (經驗 => 經歷) 了|過 很多|一|不少
      - <start> <person> 很? (興趣 => 喜歡) <activity> 。
      - 很|非常|太 (忽然 => 突然) <end>|了
      - 向 <human> (抱歉|對不起 => 道歉) <end>|了|吧
      - not:的|學習 (進步 => 提高) 了? <person>|自己? 的? <language>? 水平|成績 <end>
      - (發達 => 發展) 得|了 很|非常|經濟
      - 很|非常 (發展 => 發達) <end>|的 國家|城市?
      - 祝 <person> 生日|新年|春節|聖誕節 (高興 => 快樂)
      - 很|不|最|非常|不太|比較 (合適 => 適合) <activity>|居住 <end>
      - <thing>|也|不|他|她 (合適 => 適合) 我|你|他|她 。
      - 請|請你|請您|可以|不能 (抱歉 => 原諒) 我|他|她 <end>|嗎|吧
    wrong:
      - 這份工作很合適你。 => 這份工作很適合你。
    right:
      - 這份工作對你很合適。

  - id: think-confused
    category: word-choice
    message:
      en: a feeling takes 覺得, and a belief that proved wrong takes 以為
      zh-Hant: 表示感覺用「覺得」，想錯了的事用「以為」
      zh-Hans: 表示感觉用“觉得”，想错了的事用“以为”
    match:
      - <start> 我 (想|認為 => 覺得) 很|非常|有點|有點兒 累|冷|熱|餓|不舒服|高興|難過|渴 <end>
      - <start> 我 一直|本來|原來? (認為 => 以為) <word>+ ， 原來
      - <start> <person> (想 => 覺得) 很 開心|高興|滿意|舒服|無聊 <end>
    wrong:
      - 我認為你是日本人，原來你是韓國人。 => 我以為你是日本人，原來你是韓國人。
    right:
      - 我認為你說得對。

  - id: wrong-adjective-for-noun
    category: word-choice
    message:
      en: this noun takes another adjective
      zh-Hant: 這個名詞要搭配另一個形容詞
      zh-Hans: 这个名词要搭配另一个形容词
    match:
      - 年紀|年齡 還? 很|太|比較|不 (少 => 小) <end>|了
      - 年紀|年齡 很|太|比較 (多|老 => 大) <end>|了
      - 水平|水準 很|太|比較|不|不太 (大|多 => 高) <end>|了
      - 個子 很|太|比較|不|不太 (長 => 高) <end>|了
      - 個子 很|太|比較 (短|低 => 矮) <end>|了
      - <start> <human> 很|太|比較 (短 => 矮) <end>|了
      - 雨|雪 下得? 很|太|非常 (重|強 => 大) <end>|了
      - 比 <human> (老|多 => 大) <digit>+ 歲
      - 比 <human> (少 => 小) <digit>+ 歲
    wrong:
      - 他的中文水平很大。 => 他的中文水平很高。
    right:
      - 他的進步很大。
